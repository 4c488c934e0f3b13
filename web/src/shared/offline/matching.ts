import type { Task, TaskFilters } from './model';
import { searchFor } from './search';

const allows = <T>(values: T[] | null | undefined, value: T) => !values || values.includes(value);

/** The server's filters, so that a change finds its way into every open list without a request. */
export function matcher(filters: TaskFilters): (task: Task) => boolean {
  const { projectId, inInbox, status, priority, assigneeId, labels, dueFrom, dueTo, search, inTrash } = filters;
  const isFound = search ? searchFor(search) : () => true;
  return (task) =>
    (task.deletedAt !== null) === Boolean(inTrash) &&
    (projectId == null || task.projectId === projectId) &&
    (inInbox == null || inInbox === (task.projectId === null)) &&
    allows(status, task.status) &&
    allows(priority, task.priority) &&
    (assigneeId == null || task.assigneeId === assigneeId) &&
    (!labels || labels.some((label) => task.labels.includes(label))) &&
    (!dueFrom || (task.dueDate !== null && task.dueDate >= dueFrom)) &&
    (!dueTo || (task.dueDate !== null && task.dueDate <= dueTo)) &&
    isFound(task);
}
