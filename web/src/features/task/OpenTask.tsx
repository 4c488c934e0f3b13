import { lazy, Suspense } from 'react';
import { Navigate, useParams } from 'react-router';
import { Loading } from '@/shared/ui/State';
import { useLazily } from '@/shared/ui/useLazily';
import { useUrlParams } from '@/shared/ui/useUrlParams';
import { useTask } from '@/shared/work';

const TaskDialog = lazy(() => import('./dialog/TaskDialog'));

/** Shows the task that `?task=` names. */
export function OpenTask() {
  const [params, change] = useUrlParams();
  const id = useLazily(params.get('task'));
  return <Suspense>{id && <TaskDialog key={id} id={id} onClose={() => change({ task: null })} />}</Suspense>;
}

/** A task's own address leads to where it lives, with the task open. */
export function TaskLink() {
  const { id = '' } = useParams();
  const { task, isLoading } = useTask(id);
  if (isLoading) return <Loading />;
  return (
    <Navigate
      replace
      to={{
        pathname: task?.projectId ? `/projects/${task.projectId}` : '/',
        search: `?task=${encodeURIComponent(id)}`,
      }}
    />
  );
}
