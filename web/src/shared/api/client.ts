import { ApolloClient, InMemoryCache } from '@apollo/client';
import { link } from './links';

const replaced = { merge: false };

export const cache = new InMemoryCache({
  typePolicies: {
    Query: {
      fields: {
        getProjects: replaced,
        getMembers: replaced,
        getInvitations: replaced,
        getSessions: replaced,
        getApiTokens: replaced,
      },
    },
    Project: { fields: { members: replaced } },
    User: { fields: { organizations: replaced } },
    Task: { fields: { checklist: replaced, comments: { keyArgs: false, ...replaced }, activity: replaced } },
    // An item's id is unique only within its task.
    ChecklistItem: { keyFields: false },
  },
});

export const client = new ApolloClient({
  cache,
  link,
  // A reload must not be answered by a request that began before the reason for it.
  queryDeduplication: false,
  enhancedClientAwareness: { transport: false },
});
