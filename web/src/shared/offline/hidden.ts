import { TaskIdsDocument } from '@/shared/api/generated/graphql';
import { useLists } from './lists';
import { forgetHidden, isCurrent } from './loading';
import { ask, useReplica } from './replica';

// After `ready`, the device may hold work that its user can no longer see. Whatever has arrived since is in sight.

/** The `limit` of the TaskIds query. */
const IDS_AT_ONCE = 1_000;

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

/** Finds the tasks that moved out of sight while the device was away, also those that no open list would reload. */
export async function forgetMovedTasks() {
  const stale = [...useReplica.getState().tasks.keys()].filter((id) => !isCurrent(id));
  for (let start = 0; start < stale.length; start += IDS_AT_ONCE) {
    const ids = stale.slice(start, start + IDS_AT_ONCE);
    const { kept, trashed } = await ask(TaskIdsDocument, { ids });
    const missing = new Set(ids);
    for (const { _id } of [...kept.data, ...trashed.data]) missing.delete(_id);
    if (missing.size > 0) forgetHidden(({ _id }) => missing.has(_id) && !isCurrent(_id));
  }
}
