import { watchedFetch } from '@/shared/api/connection';
import { currentOwner, discardToken, tokenFor } from '@/shared/api/token';

interface Answer {
  data?: unknown;
  errors?: { message: string; extensions?: { code?: string } }[];
}

/** Sends an operation exactly as it was typed, which Apollo would not, and gives the whole answer. */
export async function send(query: string, variables: object = {}, isRepeat = false): Promise<Answer> {
  const token = await tokenFor(currentOwner());
  const response = await watchedFetch('/graphql', {
    method: 'POST',
    headers: { 'content-type': 'application/json', ...(token && { authorization: `Bearer ${token}` }) },
    body: JSON.stringify({ query, variables }),
  });
  const answer = (await response.json()) as Answer;
  if (isRepeat || answer.errors?.[0]?.extensions?.code !== 'accessTokenExpired') return answer;
  discardToken(token);
  return send(query, variables, true);
}
