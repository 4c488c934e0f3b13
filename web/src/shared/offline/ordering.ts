import { generateKeyBetween } from 'fractional-indexing';
import type { Task, TaskSort } from './model';

const compare = (a: string | number, b: string | number) => (a < b ? -1 : a > b ? 1 : 0);

const ORDERS: Record<TaskSort['field'], (a: Task, b: Task) => number> = {
  createdAt: (a, b) => compare(a.createdAt, b.createdAt) || compare(a.serial, b.serial),
  updatedAt: (a, b) => compare(a.updatedAt, b.updatedAt),
  position: (a, b) => compare(a.position, b.position),
  dueDate: (a, b) => compare(a.dueDate ?? 'never', b.dueDate ?? 'never'),
};

/** The server's order. */
export const comparator =
  ({ field, method }: TaskSort) =>
  (a: Task, b: Task) =>
    (ORDERS[field](a, b) || compare(a._id, b._id)) * (method === 'asc' ? 1 : -1);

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
