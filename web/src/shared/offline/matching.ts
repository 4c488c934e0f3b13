import type { Project, Task, TaskFilters } from './model';
import { searchFor } from './search';
import { useView } from './view';

const allows = <T>(values: T[] | null | undefined, value: T) => !values || values.includes(value);

export const archivedIdsOf = (projects: Project[] = []) =>
  projects.filter(({ isArchived }) => isArchived).map(({ _id }) => _id);

/** The server's filters, so that a change finds its way into every open list without a request. */
export function matcher(filters: TaskFilters, projects = useView.getState().projects): (task: Task) => boolean {
  const { projectId, inInbox, inArchivedProject, status, priority, assigneeId, hasAssignee } = filters;
  const { labels, dueFrom, dueTo, search, inTrash } = filters;
  const isFound = search ? searchFor(search) : () => true;
  const archived = new Set<string | null>(archivedIdsOf(projects));
  return (task) =>
    (task.deletedAt !== null) === Boolean(inTrash) &&
    (projectId == null || task.projectId === projectId) &&
    (inInbox == null || inInbox === (task.projectId === null)) &&
    (inArchivedProject == null || inArchivedProject === archived.has(task.projectId)) &&
    allows(status, task.status) &&
    allows(priority, task.priority) &&
    (assigneeId == null || task.assigneeId === assigneeId) &&
    (hasAssignee == null || hasAssignee === (task.assigneeId !== null)) &&
    (!labels || labels.some((label) => task.labels.includes(label))) &&
    (!dueFrom || (task.dueDate !== null && task.dueDate >= dueFrom)) &&
    (!dueTo || (task.dueDate !== null && task.dueDate <= dueTo)) &&
    isFound(task);
}
