import { type WebhookFieldsFragment, WebhooksDocument } from '@/shared/api/generated/graphql';

export type Webhook = WebhookFieldsFragment;

/** The cache is stored in the browser, and both a secret and a chat's address are credentials. */
export const uncached = { fetchPolicy: 'no-cache' } as const;
export const thenReload = { ...uncached, refetchQueries: [WebhooksDocument] };

export const hostOf = ({ url }: Webhook) => url.split(/[/?#]/)[2] ?? url;

export interface Secret {
  webhookId: string;
  text: string;
}
