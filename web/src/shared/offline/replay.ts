import type { TaskStatus } from '@/shared/api/generated/graphql';
import {
  type Comment,
  isKnownKind,
  type Me,
  type QueuedEdit,
  type Task,
  type TaskChanges,
  type TaskEdit,
} from './model';
import { positionFor } from './ordering';

// These functions predict what the server will make of an edit. Its event can arrive before its answer, so each
// must also give the right result on a copy that already holds the edit.

interface Surroundings {
  tasks: ReadonlyMap<string, Task>;
  at: number;
}

const blankTask = (_id: string, at: number): Task => ({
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
  projectId: null,
  assigneeId: null,
  checklist: [],
});

export const orKeep = <T>(next: T | undefined, present: T) => (next === undefined ? present : next);

const trimmed = (labels?: string[] | null) => (labels ?? []).map((label) => label.trim());
const isSameSet = (a: Set<string>, b: string[]) => a.size === b.length && b.every((label) => a.has(label));

function withStatus(task: Task, status: TaskStatus, at: number): Task {
  const isCompleted = status === 'done';
  return { ...task, status, isCompleted, completedAt: isCompleted ? (task.completedAt ?? at) : null };
}

function statusAfter(task: Task, { status, isCompleted }: TaskChanges): TaskStatus {
  if (status) return status;
  if (isCompleted == null || isCompleted === task.isCompleted) return task.status;
  return isCompleted ? 'done' : 'todo';
}

function withFields(task: Task, fields: TaskChanges, { tasks, at }: Surroundings): Task {
  const removed = trimmed(fields.removeLabels);
  const labels = new Set([...task.labels.filter((label) => !removed.includes(label)), ...trimmed(fields.addLabels)]);
  const next: Task = {
    ...withStatus(task, statusAfter(task, fields), at),
    name: fields.name?.trim() ?? task.name,
    description: orKeep(fields.description, task.description) ?? '',
    priority: orKeep(fields.priority, task.priority) ?? 'none',
    dueDate: orKeep(fields.dueDate, task.dueDate),
    recurrence: orKeep(fields.recurrence, task.recurrence),
    remindAt: orKeep(fields.remindAt, task.remindAt),
    labels: isSameSet(labels, task.labels) ? task.labels : [...labels],
    projectId: orKeep(fields.projectId, task.projectId),
    assigneeId: orKeep(fields.assigneeId, task.assigneeId),
  };
  const staysPut = task.position && next.status === task.status && next.projectId === task.projectId;
  return staysPut ? next : { ...next, position: positionFor(next, tasks.values()) };
}

function applyEdit(task: Task, edit: TaskEdit, around: Surroundings): Task {
  switch (edit.kind) {
    case 'createTask':
      return task.position ? task : withFields(task, { ...edit.fields, addLabels: edit.fields.labels }, around);
    case 'updateTask':
      return withFields(task, edit.fields, around);
    case 'moveTask': {
      const moved = withStatus(task, edit.status, around.at);
      return { ...moved, position: positionFor(moved, around.tasks.values(), edit.afterId) };
    }
    case 'deleteTask':
      return { ...task, deletedAt: task.deletedAt ?? around.at };
    case 'restoreTask':
      return { ...task, deletedAt: null };
    case 'setChecklistItem': {
      const added = { _id: edit.itemId, text: '', isDone: false };
      const isAdded = edit.fields.text !== undefined && !task.checklist.some(({ _id }) => _id === edit.itemId);
      const items = isAdded ? [...task.checklist, added] : task.checklist;
      return {
        ...task,
        checklist: items.map((item) => (item._id === edit.itemId ? { ...item, ...edit.fields } : item)),
      };
    }
    case 'deleteChecklistItem':
      return { ...task, checklist: task.checklist.filter(({ _id }) => _id !== edit.itemId) };
    case 'addComment':
    case 'deleteComment':
      return { ...task, commentCount: edit.countAfter };
    case 'editComment':
      return task;
  }
}

export function replayTasks(known: ReadonlyMap<string, Task>, waiting: QueuedEdit[]) {
  if (waiting.length === 0) return known;
  const tasks = new Map(known);
  for (const { edit, at } of waiting) {
    if (!('taskId' in edit) || !isKnownKind(edit)) continue;
    const task = tasks.get(edit.taskId) ?? (edit.kind === 'createTask' && blankTask(edit.taskId, at));
    if (task) tasks.set(task._id, { ...applyEdit(task, edit, { tasks, at }), updatedAt: at });
  }
  return tasks;
}

export function replayComments(taskId: string, known: Comment[], waiting: QueuedEdit[], me: Me) {
  return waiting.reduce((comments, { edit, at }) => {
    if (!('commentId' in edit) || !isKnownKind(edit) || edit.taskId !== taskId) return comments;
    const isEdited = (comment: Comment) => comment._id === edit.commentId;
    if (edit.kind === 'deleteComment') return comments.filter((comment) => !isEdited(comment));
    if (edit.kind === 'editComment' || comments.some(isEdited)) {
      return comments.map((comment) => (isEdited(comment) ? { ...comment, text: edit.text } : comment));
    }
    const author = { _id: me._id, name: me.name, email: me.email };
    return [...comments, { _id: edit.commentId, text: edit.text, createdAt: at, author, authorName: me.name }];
  }, known);
}
