import type { ReactNode } from 'react';
import { Navigate, useLocation } from 'react-router';
import { useSessionStatus, useSessionProblem } from '@/shared/session';
import { LoadFailed, Loading } from '@/shared/ui/State';
import { returnTo } from './returnTo';

export function RequireSession({ children }: { children: ReactNode }) {
  const status = useSessionStatus();
  const problem = useSessionProblem();
  const { pathname, search } = useLocation();
  if (status === 'signedOut') return <Navigate to="/signIn" replace state={returnTo(pathname + search)} />;
  if (status === 'loading') return problem ? <LoadFailed message={problem} /> : <Loading />;
  return children;
}
