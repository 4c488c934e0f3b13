import { generateKeyBetween } from 'fractional-indexing';
import type { Priority, TaskSortBy, TaskSortField } from '@/shared/api/generated/graphql';
import type { Task } from './model';

const RANKS: Record<Priority, number> = { none: 0, low: 1, medium: 2, high: 3, urgent: 4 };

const SORT_KEYS: Record<TaskSortField, (task: Task) => string | number> = {
  name: (task) => task.name,
  createdAt: (task) => task.createdAt,
  updatedAt: (task) => task.updatedAt,
  position: (task) => task.position,
  dueDate: (task) => task.dueDate ?? '~',
  priority: (task) => RANKS[task.priority],
};

const compare = (a: string | number, b: string | number) => (a < b ? -1 : a > b ? 1 : 0);

/** The server's order. */
export function comparator(sortBy: TaskSortBy[]) {
  const keys: TaskSortBy[] = sortBy.length > 0 ? sortBy : [{ field: 'createdAt', method: 'asc' }];
  return (a: Task, b: Task) => {
    for (const { field, method } of keys) {
      const order = compare(SORT_KEYS[field](a), SORT_KEYS[field](b));
      if (order !== 0) return method === 'asc' ? order : -order;
    }
    return compare(a._id, b._id);
  };
}

/** Where the server will put `task`: below the card `afterId`, at the top for `null`, or else at the bottom. */
export function positionFor(task: Task, all: Iterable<Task>, afterId?: string | null) {
  const column = [...all].filter(
    (other) =>
      other._id !== task._id &&
      other.status === task.status &&
      other.project?._id === task.project?._id &&
      other.deletedAt === null,
  );
  const positions = column.map((other) => other.position).sort();
  const above =
    afterId === null ? null : (column.find(({ _id }) => _id === afterId)?.position ?? positions.at(-1) ?? null);
  return generateKeyBetween(
    above,
    positions.find((position) => above === null || position > above),
  );
}
