import type { TaskLink } from '@/shared/offline/model';
import { useView } from '@/shared/offline/view';

/** Every relation between two tasks that the user can see. */
export const useLinks = () => useView((view) => view.links);

const indexes = new WeakMap<TaskLink[], Map<string, TaskLink[]>>();

/** By the task that is blocked. Every card asks at every change, so this is worked out once for all of them. */
function blockersIn(links: TaskLink[]) {
  let index = indexes.get(links);
  if (!index) {
    indexes.set(links, (index = new Map<string, TaskLink[]>()));
    for (const link of links.filter(({ kind }) => kind === 'blocks'))
      index.set(link.otherId, [...(index.get(link.otherId) ?? []), link]);
  }
  return index;
}

/** Whether a task that is still open blocks this one. */
export const useIsBlocked = (id: string) =>
  useView(({ links, tasks }) =>
    (blockersIn(links).get(id) ?? []).some(({ taskId, isOpen }) => {
      const blocker = tasks.get(taskId);
      return blocker ? !blocker.isCompleted && !blocker.deletedAt : isOpen;
    }),
  );
