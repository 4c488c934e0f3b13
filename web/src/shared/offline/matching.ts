import type { Project, Task, TaskFilters } from './model';
import { searchFor } from './search';
import { useView } from './view';

const allows = <T>(values: T[] | null | undefined, value: T) => !values || values.includes(value);
const agrees = (asked: boolean | null | undefined, fact: boolean) => asked == null || asked === fact;

export const archivedIdsOf = (projects: Project[] = []) =>
  projects.filter(({ isArchived }) => isArchived).map(({ _id }) => _id);

/**
 * The server's filters, so that a change finds its way into every open list without a request. Only the server can
 * search comments, so `foundInComments` has the ids of the tasks that it has found by them.
 */
export function matcher(
  filters: TaskFilters,
  projects = useView.getState().projects,
  foundInComments: string[] = [],
): (task: Task) => boolean {
  const { projectId, inInbox, inArchivedProject, status, priority, assigneeId } = filters;
  const { hasAssignee, hasDueDate, hasStartDate, hasLabels, hasSubtasks } = filters;
  const { labels, dueFrom, dueTo, search, inTrash, columnId, parentId, number } = filters;
  const isFound = search ? searchFor(search) : () => true;
  const archived = new Set<string | null>(archivedIdsOf(projects));
  return (task) =>
    (task.deletedAt !== null) === Boolean(inTrash) &&
    (projectId == null || task.projectId === projectId) &&
    agrees(inInbox, task.projectId === null) &&
    agrees(inArchivedProject, archived.has(task.projectId)) &&
    allows(status, task.status) &&
    allows(priority, task.priority) &&
    (columnId == null || task.columnId === columnId) &&
    (parentId == null || task.parentId === parentId) &&
    (number == null || task.number === number) &&
    (assigneeId == null || task.assigneeIds.includes(assigneeId)) &&
    agrees(hasAssignee, task.assigneeIds.length > 0) &&
    agrees(hasDueDate, task.dueDate !== null) &&
    agrees(hasStartDate, task.startDate !== null) &&
    agrees(hasLabels, task.labels.length > 0) &&
    agrees(hasSubtasks, task.subtaskCount > 0) &&
    (!labels || labels.some((label) => task.labels.includes(label))) &&
    (!dueFrom || (task.dueDate !== null && task.dueDate >= dueFrom)) &&
    (!dueTo || (task.dueDate !== null && task.dueDate <= dueTo)) &&
    (isFound(task) || foundInComments.includes(task._id));
}
