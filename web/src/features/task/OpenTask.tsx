import { lazy } from 'react';
import { LazyOverlay } from '@/shared/ui/LazyOverlay';
import { Navigate, useParams } from 'react-router';
import { LoadFailed, Loading } from '@/shared/ui/State';
import { useLazily } from '@/shared/ui/useLazily';
import { searchWith, useUrlParams } from '@/shared/ui/useUrlParams';
import { useTask, useTaskList } from '@/shared/work';

const TaskDialog = lazy(() => import('./dialog/TaskDialog'));

const NO_TASK = { task: null, comment: null };

/** Shows the task that `?task=` names. */
export function OpenTask() {
  const [params, change] = useUrlParams();
  const id = useLazily(params.get('task'));
  return (
    // After a failure, Back must not lead to the task again.
    <LazyOverlay close={() => change(NO_TASK, { replace: true })}>
      {id && <TaskDialog key={id} id={id} onClose={() => change(NO_TASK)} />}
    </LazyOverlay>
  );
}

/** The short address, /t/123. */
export function NumberLink() {
  const { number = '' } = useParams();
  const search = `#${number}`;
  const skip = !/^\d{1,15}$/.test(number);
  const listed = useTaskList({ filters: { search }, skip });
  const trashed = useTaskList({
    filters: { search, inTrash: true },
    skip: skip || listed.isLoading || listed.tasks.length > 0,
  });
  const task = listed.tasks[0] ?? trashed.tasks[0];
  if (!task && (listed.isLoading || trashed.isLoading)) return <Loading />;
  const error = listed.error ?? trashed.error;
  if (!task && error) return <LoadFailed message={error.message} />;
  // No task has this id, so the page says that there is none.
  return <Navigate replace to={`/tasks/${task?._id ?? `number-${parseInt(number)}`}`} />;
}

/** A task's own address leads to where it lives, with the task open. */
export function TaskLink() {
  const { id = '' } = useParams();
  const { task, isLoading } = useTask(id);
  const [params] = useUrlParams();
  if (isLoading) return <Loading />;
  return (
    <Navigate
      replace
      to={{
        pathname: task?.projectId ? `/projects/${task.projectId}` : '/',
        search: searchWith('', { task: id, comment: params.get('comment') }),
      }}
    />
  );
}
