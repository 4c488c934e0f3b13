import { useCallback } from 'react';
import { useNavigate } from 'react-router';
import { searchWith } from '@/shared/ui/useUrlParams';
import {
  type Column,
  deleteTask,
  moveTask,
  prefetchTask,
  restoreTask,
  type Task,
  type TaskChanges,
  updateTask,
  wayBackFor,
  wayBackToProjectFor,
} from '@/shared/work';
import { inverseOf, toColumn } from './changes';
import { nameOfColumn } from './columnName';
import { t } from './locales';
import { offerUndo } from './undo';

export function trashTask({ _id, name }: Task) {
  deleteTask(_id);
  offerUndo(t('deleted', { name }), () => restoreTask(_id), `trashed ${_id}`);
}

export function setCompleted(task: Task, isCompleted: boolean) {
  offerUndo(t(isCompleted ? 'completed' : 'reopened', { name: task.name }), wayBackFor(task));
  updateTask(task._id, { isCompleted });
}

/** Without `afterId`, the card goes to the bottom of the column. */
export function moveToColumn(task: Task, column: Column, afterId?: string | null) {
  const text =
    column._id === task.columnId
      ? t('reordered', { name: task.name })
      : t('moved', { name: task.name, place: nameOfColumn(column) });
  offerUndo(text, wayBackFor(task));
  if (afterId === undefined) updateTask(task._id, toColumn(column));
  else moveTask(task._id, column, afterId);
}

/** Changes the task, and offers to take that back. */
export function changeTask(task: Task, changes: TaskChanges, text: string) {
  updateTask(task._id, changes);
  offerUndo(text, () => updateTask(task._id, inverseOf(changes, task)));
}

/** `null` is the inbox. */
export function moveToProject(task: Task, project: { _id: string; name: string } | null) {
  offerUndo(t('moved', { name: task.name, place: project?.name ?? t('inbox') }), wayBackToProjectFor(task));
  updateTask(task._id, { projectId: project?._id ?? null });
}

/** A task opens over whichever view is showing. */
export function useOpenTask() {
  const navigate = useNavigate();
  return useCallback((id: string) => void navigate({ search: searchWith(location.search, { task: id }) }), [navigate]);
}

const LINGER_MS = 150;
let lingering: ReturnType<typeof setTimeout> | undefined;

/** Props that prefetch a task when the pointer rests on it, and not when it merely passes. */
export const prefetchOnHover = (id: string) => ({
  onMouseEnter({ buttons }: { buttons: number }) {
    if (buttons === 0) lingering = setTimeout(() => prefetchTask(id), LINGER_MS);
  },
  onMouseLeave: () => clearTimeout(lingering),
});
