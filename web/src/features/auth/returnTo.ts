import { useLocation } from 'react-router';

/**
 * Where the user was going before they had to sign in, and their address if it is known. Both travel in the history,
 * where no link can plant them.
 */
export const returnTo = (path: string, email?: string) => ({ returnTo: path, email });

const useHistoryState = () => useLocation().state as ReturnType<typeof returnTo> | null;

export const useReturnTo = () => useHistoryState()?.returnTo ?? '/';
export const useKnownEmail = () => useHistoryState()?.email;
