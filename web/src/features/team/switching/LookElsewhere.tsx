import { type ReactNode, useMemo, useState } from 'react';
import { Navigate, useLocation } from 'react-router';
import { FindOrganizationsDocument } from '@/shared/api/generated/graphql';
import { ask } from '@/shared/offline/replica';
import { useMe } from '@/shared/session';
import { Loading } from '@/shared/ui/State';
import { searchWith } from '@/shared/ui/useUrlParams';
import { useLoad } from '@/shared/work/useLoad';

interface Props {
  taskId?: string;
  projectId?: string;
  /** Shown if none of them has it. */
  children: ReactNode;
}

/** For what this organization does not have: leads on to the one among the user's others that has it. */
export function LookElsewhere({ taskId, projectId, children }: Props) {
  const { pathname, search } = useLocation();
  const present = useMe().organization._id;
  const [found, setFound] = useState<string[]>([]);
  const { isSettled } = useLoad(
    useMemo(
      () => async () => setFound((await ask(FindOrganizationsDocument, { taskId, projectId })).findOrganizations),
      [taskId, projectId],
    ),
  );

  const org = found.includes(present) ? undefined : found[0];
  if (!org) return isSettled ? children : <Loading />;
  return (
    <Navigate
      replace
      to={taskId ? `/tasks/${encodeURIComponent(taskId)}?org=${org}` : pathname + searchWith(search, { org })}
    />
  );
}
