import type { Column, Task, TaskChanges } from '@/shared/work';

/** The status counts if the column turns out never to have reached the server. */
export const toColumn = ({ _id, status }: Column) => ({ columnId: _id, status });

/** The changes that undo `changes`, given the task as it was before them. They leave its other fields alone. */
export function inverseOf(changes: TaskChanges, task: Task): TaskChanges {
  const { projectId, columnId, status, parentId, priority, startDate, dueDate, dueTime, dueTimeZone, remindAt } = task;
  const names = (...fields: (keyof TaskChanges)[]) => fields.some((field) => changes[field] !== undefined);
  const removedAssignees = names('assigneeId') ? task.assigneeIds : changes.removeAssigneeIds;
  return {
    ...(names('projectId', 'columnId', 'status', 'isCompleted') && { columnId, status }),
    ...(names('projectId') && { projectId, parentId: parentId ?? undefined }),
    ...(names('priority') && { priority }),
    ...(names('startDate') && { startDate }),
    ...(names('dueDate') && { dueDate }),
    ...((names('dueTime') || changes.dueDate === null) && { dueTime, dueTimeZone: dueTimeZone ?? undefined }),
    ...(names('remindAt') && { remindAt }),
    addLabels: changes.removeLabels?.filter((label) => task.labels.includes(label)),
    removeLabels: changes.addLabels?.filter((label) => !task.labels.includes(label)),
    addAssigneeIds: removedAssignees?.filter((id) => task.assigneeIds.includes(id)),
    removeAssigneeIds: (changes.assigneeId ? [changes.assigneeId] : changes.addAssigneeIds)?.filter(
      (id) => !task.assigneeIds.includes(id),
    ),
  };
}
