import { create } from 'zustand';
import { NoAnswerError, throwNoAnswer, watchedFetch } from './connection';
import { newId } from './ids';

/** Whose data the app holds: one user in one organization. */
export interface Owner {
  userId: string;
  orgId: string;
}

/** The owner is known before there is a token, so that the app opens without a network. */
export const useOwner = create<{ owner: Owner | null }>(() => ({ owner: null }));
export const currentOwner = () => useOwner.getState().owner;
export const isSameOwner = (a: Owner | null, b: Owner | null) => a?.userId === b?.userId && a?.orgId === b?.orgId;

export function requireOwner(owner: Owner | null) {
  if (!isSameOwner(owner, currentOwner())) throw new NoAnswerError('The account or organization changed meanwhile');
}

// Never stored, so that it is gone with the tab.
let token: string | null = null;
let refreshing: Promise<void> | null = null;

function ownerOf(jwt: string): Owner {
  const payload = jwt.split('.')[1] ?? '';
  const { userId, orgId } = JSON.parse(atob(payload.replaceAll('-', '+').replaceAll('_', '/'))) as Owner;
  return { userId, orgId };
}

/** `null` ends the session in this tab. */
export function setToken(next: string | null) {
  token = next;
  refreshing = null;
  const owner = next === null ? null : ownerOf(next);
  if (!isSameOwner(owner, currentOwner())) useOwner.setState({ owner });
}

/**
 * If the answer to a refresh is lost, the cookie holds a token that is used up. This key, kept until an answer comes,
 * tells the server that it is the same browser asking again and not a thief.
 */
const ATTEMPT_KEY = 'tasklane.refreshAttempt';

async function askForToken(attemptKey: string) {
  const response = await watchedFetch('/auth/refreshTokens', {
    method: 'POST',
    headers: { 'content-type': 'application/json' },
    // Tabs share the session, and each stays in its own organization.
    body: JSON.stringify({ attemptKey, orgId: currentOwner()?.orgId }),
  });
  if (response.status === 401) return null;
  if (!response.ok) throw new NoAnswerError(`Refreshing the session failed with HTTP ${response.status}`);
  return ((await response.json().catch(throwNoAnswer)) as { accessToken: string }).accessToken;
}

async function fetchToken() {
  const attemptKey = localStorage.getItem(ATTEMPT_KEY) ?? newId();
  const keepKey = () => {
    try {
      localStorage.setItem(ATTEMPT_KEY, attemptKey);
    } catch {
      // Full storage must not keep anyone from refreshing.
    }
  };
  keepKey();
  try {
    const accessToken = await askForToken(attemptKey);
    localStorage.removeItem(ATTEMPT_KEY);
    return accessToken;
  } catch (error) {
    // Another tab may have had an answer meanwhile, and removed it.
    keepKey();
    throw error;
  }
}

/** One request serves all who wait. Only a refusal by the server ends the session; a network failure throws. */
export function refreshToken() {
  if (refreshing) return refreshing;
  const attempt: Promise<void> = fetchToken()
    .then((next) => {
      // A sign-in, switch or sign-out that happened meanwhile is newer than this answer.
      if (refreshing === attempt) setToken(next);
    })
    .finally(() => {
      if (refreshing === attempt) refreshing = null;
    });
  return (refreshing = attempt);
}

/** Makes the next caller refresh, unless someone already has. */
export function discardToken(refused: string | null) {
  if (token === refused) token = null;
}

/** The token to act as `owner` with, or `null` when signed out. Throws rather than return someone else's. */
export async function tokenFor(owner: Owner | null) {
  if (owner && !token) await refreshToken();
  if (owner && token) requireOwner(owner);
  return token;
}

/** Makes a request as the signed-in user, for the endpoints besides GraphQL. */
export async function sendAuthorized(send: (authorization: string) => Promise<Response>) {
  const owner = currentOwner();
  const first = await tokenFor(owner);
  const response = await send(`Bearer ${first}`);
  if (response.status !== 401) return response;
  discardToken(first);
  return send(`Bearer ${await tokenFor(owner)}`);
}
