import { ApolloClient, InMemoryCache } from '@apollo/client';
import { link } from './links';

const replaced = { merge: false };

export const cache = new InMemoryCache({
  typePolicies: {
    Query: {
      fields: {
        getProjects: replaced,
        getMembers: replaced,
        getLabels: replaced,
        getTaskLinks: replaced,
        getSavedViews: replaced,
        getNotifications: replaced,
        getNotificationSettings: replaced,
        getInvitations: replaced,
        getSessions: replaced,
        getApiTokens: replaced,
      },
    },
    Project: { fields: { members: replaced, columns: replaced } },
    User: { fields: { organizations: replaced } },
    Task: {
      fields: {
        checklist: replaced,
        attachments: replaced,
        comments: { keyArgs: false, ...replaced },
        activity: replaced,
      },
    },
    // An item's id is unique only within its task, and a column's within its project.
    ChecklistItem: { keyFields: false },
    Column: { keyFields: false },
    // Kept inside their list, so that a view which has gone out of sight leaves nothing in storage.
    SavedView: { keyFields: false },
    Attachment: { keyFields: false },
  },
});

export const client = new ApolloClient({
  cache,
  link,
  // A reload must not be answered by a request that began before the reason for it.
  queryDeduplication: false,
  enhancedClientAwareness: { transport: false },
});
