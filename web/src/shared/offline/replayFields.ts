import type { TaskStatus } from '@/shared/api/generated/graphql';
import { columnFor } from './columns';
import { orKeep, type Task, type TaskChanges } from './model';
import type { ReplayedTasks } from './ReplayedTasks';

type Texts = string[] | null | undefined;

export const blankTask = (_id: string, at: number): Task => ({
  _id,
  version: 0,
  name: '',
  description: '',
  status: 'todo',
  isCompleted: false,
  position: '',
  priority: 'none',
  dueDate: null,
  recurrence: null,
  remindAt: null,
  labels: [],
  commentCount: 0,
  createdAt: at,
  updatedAt: at,
  completedAt: null,
  deletedAt: null,
  serial: 0,
  // The server gives it its number.
  number: 0,
  projectId: null,
  columnId: '',
  parentId: null,
  subtaskCount: 0,
  doneSubtaskCount: 0,
  assigneeIds: [],
  startDate: null,
  dueTime: null,
  dueTimeZone: null,
  checklist: [],
  attachments: [],
  coverId: null,
  watcherIds: [],
});

const trimmed = (texts: Texts) => (texts ?? []).map((text) => text.trim());

/** Keeps the order if the same ones come out. */
function changedSet(present: string[], toRemove: Texts, toAdd: Texts) {
  const removed = trimmed(toRemove);
  const next = new Set([...present.filter((text) => !removed.includes(text)), ...trimmed(toAdd)]);
  return next.size === present.length && present.every((text) => next.has(text)) ? present : [...next];
}

function statusAfter(task: Task, { status, isCompleted }: TaskChanges): TaskStatus {
  if (status) return status;
  if (isCompleted == null || isCompleted === task.isCompleted) return task.status;
  return isCompleted ? 'done' : 'todo';
}

/** The task with the project, parent and column that the changes lead to. */
export function placed(task: Task, fields: TaskChanges, tasks: ReplayedTasks): Task {
  const parent = fields.parentId ? tasks.byId.get(fields.parentId) : undefined;
  const projectId = parent ? parent.projectId : orKeep(fields.projectId, task.projectId);
  const keepsProject = projectId === task.projectId;
  const status = statusAfter(task, fields);
  const columns = tasks.columns(projectId);
  const columnId = fields.columnId ?? (keepsProject && status === task.status && task.columnId);
  const column = columns.find(({ _id }) => _id === columnId) ?? columnFor(columns, status);
  return {
    ...tasks.inColumn(task, column),
    projectId,
    // A sub-task that leaves the project by itself has no parent any more.
    parentId: orKeep(fields.parentId, keepsProject ? task.parentId : null),
    position: keepsProject && column._id === task.columnId ? task.position : tasks.bottom(),
  };
}

export function withFields(task: Task, fields: TaskChanges, tasks: ReplayedTasks): Task {
  const dueDate = orKeep(fields.dueDate, task.dueDate);
  const dueTime = dueDate && orKeep(fields.dueTime, task.dueTime);
  const { assigneeId, removeAssigneeIds, addAssigneeIds } = fields;
  const assigneeIds = assigneeId === undefined ? task.assigneeIds : assigneeId ? [assigneeId] : [];
  return {
    ...placed(task, fields, tasks),
    name: fields.name?.trim() ?? task.name,
    description: orKeep(fields.description, task.description) ?? '',
    priority: orKeep(fields.priority, task.priority) ?? 'none',
    startDate: orKeep(fields.startDate, task.startDate),
    dueDate,
    dueTime,
    dueTimeZone: dueTime && (fields.dueTime ? (fields.dueTimeZone ?? tasks.timeZone) : task.dueTimeZone),
    recurrence: orKeep(fields.recurrence, task.recurrence),
    remindAt: orKeep(fields.remindAt, task.remindAt),
    coverId: orKeep(fields.coverId, task.coverId),
    labels: changedSet(task.labels, fields.removeLabels, fields.addLabels),
    assigneeIds: changedSet(assigneeIds, removeAssigneeIds, addAssigneeIds),
  };
}
