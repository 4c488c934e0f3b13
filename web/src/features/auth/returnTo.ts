import { useLocation } from 'react-router';

/** Where the user was going before they had to sign in. It travels in the history, where no link can plant it. */
export const returnTo = (path: string) => ({ returnTo: path });

export const useReturnTo = () => (useLocation().state as ReturnType<typeof returnTo> | null)?.returnTo ?? '/';
