import { generateKeyBetween } from 'fractional-indexing';
import type { Priority } from '@/shared/api/generated/graphql';
import type { Task, TaskSort } from './model';
import { fold } from './search';

const compare = (a: string | number, b: string | number) => (a < b ? -1 : a > b ? 1 : 0);

export const OLDEST_FIRST: TaskSort = { field: 'createdAt', method: 'asc' };
export const NEWEST_FIRST: TaskSort = { field: 'createdAt', method: 'desc' };
export const BY_POSITION: TaskSort = { field: 'position', method: 'asc' };
export const BY_DUE_DATE: TaskSort = { field: 'dueDate', method: 'asc' };

export const PRIORITIES: Priority[] = ['urgent', 'high', 'medium', 'low', 'none'];

const sortNames = new WeakMap<Task, string>();

function sortName(task: Task) {
  const name = sortNames.get(task) ?? fold(task.name).slice(0, 100);
  sortNames.set(task, name);
  return name;
}

const SORT_KEYS: Record<TaskSort['field'], (task: Task) => string | number> = {
  createdAt: (task) => task.createdAt,
  updatedAt: (task) => task.updatedAt,
  position: (task) => task.position,
  dueDate: (task) => task.dueDate ?? 'never',
  startDate: (task) => task.startDate ?? 'never',
  name: sortName,
  // A task that still waits to be sent will get the next number.
  number: (task) => task.number || Infinity,
  priority: (task) => -PRIORITIES.indexOf(task.priority),
  firstLabel: (task) => task.labels[0] ?? '',
  progress: (task) => task.doneSubtaskCount / task.subtaskCount,
};

/** The server's order. */
export function comparator({ field, method }: TaskSort) {
  const keyOf = SORT_KEYS[field];
  const breakTie = (a: Task, b: Task) =>
    (field === 'createdAt' && compare(a.serial, b.serial)) || compare(a._id, b._id);
  return (a: Task, b: Task) => (compare(keyOf(a), keyOf(b)) || breakTie(a, b)) * (method === 'asc' ? 1 : -1);
}

/** The cards that share a column with `task`, in no order. */
export const othersInColumn = (task: Task, all: Iterable<Task>) =>
  [...all].filter(
    (other) =>
      other._id !== task._id &&
      other.columnId === task.columnId &&
      other.projectId === task.projectId &&
      other.deletedAt === null,
  );

/** Where the server will put `task`: below the card `afterId`, at the top for `null`, or at the bottom if that card has left. */
export function positionFor(task: Task, all: Iterable<Task>, afterId: string | null) {
  const column = othersInColumn(task, all);
  const positions = column.map((other) => other.position).sort();
  const above =
    afterId === null ? null : (column.find(({ _id }) => _id === afterId)?.position ?? positions.at(-1) ?? null);
  return generateKeyBetween(
    above,
    positions.find((position) => above === null || position > above),
  );
}
