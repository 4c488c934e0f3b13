import { forgetHidden, isCurrent, revalidate } from './freshness';
import { useLists } from './lists';
import { useReplica } from './replica';

// After `ready`, the device may hold work that its user can no longer see. Whatever has arrived since is in sight.

/** Call when the projects have been loaded. */
export function forgetLostProjects() {
  const { projects, tasks } = useReplica.getState();
  if (!projects) return;
  const kept = new Set(projects.filter(({ deletedAt }) => !deletedAt).map(({ _id }) => _id));
  const isLost = (projectId?: string | null) => projectId != null && !kept.has(projectId);
  const lost = new Set(
    [...tasks.values()].filter((task) => isLost(task.projectId) && !isCurrent(task._id)).map((task) => task.projectId),
  );
  if (lost.size > 0) forgetHidden((task) => lost.has(task.projectId) && !isCurrent(task._id));
  const lists = Object.entries(useLists.getState());
  if (lists.some(([, { filters }]) => isLost(filters.projectId))) {
    useLists.setState(Object.fromEntries(lists.filter(([, { filters }]) => !isLost(filters.projectId))), true);
  }
}

/** Also those that no open list would reload: they may have moved out of sight while the device was away. */
export const revalidateStoredTasks = () => revalidate([...useReplica.getState().tasks.keys()]);
