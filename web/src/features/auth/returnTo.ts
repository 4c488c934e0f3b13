import { useLocation } from 'react-router';

/**
 * Where the user was going before they had to sign in, and their address if it is known. Both travel in the history,
 * where no link can plant them.
 */
export const returnTo = (path: string, email?: string) => ({ returnTo: path, email });

const useHistoryState = () => useLocation().state as ReturnType<typeof returnTo> | null;

export const useReturnTo = () => useHistoryState()?.returnTo ?? '/';
export const useKnownEmail = () => useHistoryState()?.email;

const LEFT_FOR_KEY = 'tasklane.returnTo';

/** A sign-in that fails at the provider comes back on a new entry of the history, so the tab keeps the page too. */
export const keepReturnTo = (path: string) => sessionStorage.setItem(LEFT_FOR_KEY, path);
export const keptReturnTo = () => sessionStorage.getItem(LEFT_FOR_KEY) ?? '/';

const LEFT_WITH_KEY = 'tasklane.passwordToken';

/** So that the next try is for the invited account too, and does not make another. */
export const keepPasswordToken = (token = '') => sessionStorage.setItem(LEFT_WITH_KEY, token);
export const keptPasswordToken = () => sessionStorage.getItem(LEFT_WITH_KEY);

/** For a path that came in an address, where anyone can plant one. */
export function ownPath(path: string | null) {
  if (!path?.startsWith('/') || !URL.canParse(path, location.origin)) return '/';
  return new URL(path, location.origin).origin === location.origin ? path : '/';
}
