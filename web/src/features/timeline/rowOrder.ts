import type { Part } from '@/features/project/tasks/parts';
import { BY_DUE_DATE, comparator, OLDEST_FIRST } from '@/shared/offline/ordering';
import { OPEN_STATUSES, type Task, type TaskStatus } from '@/shared/work';
import { spanOf } from './spans';

const DONE: TaskStatus[] = ['done'];
const oldestFirst = comparator(OLDEST_FIRST);

/** Open tasks by their first day, then those without dates, and done ones after all of them. */
export const inRows = (tasks: Task[]) =>
  tasks
    .map((task) => ({ task, key: `${Number(task.isCompleted)} ${spanOf(task)?.first ?? 'undated'}` }))
    .sort((a, b) => (a.key === b.key ? oldestFirst(a.task, b.task) : a.key < b.key ? -1 : 1))
    .map(({ task }) => task);

/** The server has no index of a bar's first day, so these go by the due date. */
export const ROWS_OF_MANY = [OPEN_STATUSES, DONE].flatMap((status): Part[] => [
  { filters: { status, hasDueDate: true }, sortBy: BY_DUE_DATE },
  { filters: { status, hasDueDate: false }, sortBy: OLDEST_FIRST },
]);
