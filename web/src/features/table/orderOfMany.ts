import type { Part } from '@/features/project/tasks/parts';
import { BY_DUE_DATE, BY_POSITION, OLDEST_FIRST } from '@/shared/offline/ordering';
import { type Column, type Member, PRIORITIES, type TaskFilters, type TaskSort } from '@/shared/work';
import type { FieldName } from './fields';

interface Sorting {
  method: TaskSort['method'];
  columns: Column[];
  /** By name. */
  members: Member[];
}

const oldestFirst = (filters: TaskFilters): Part => ({ filters, sortBy: OLDEST_FIRST });

const by =
  (field: TaskSort['field']) =>
  ({ method }: Sorting): Part[] => [{ filters: {}, sortBy: { field, method } }];

/** The tasks without a value come last, in either direction. */
const byOptional =
  (field: TaskSort['field'], withValue: TaskFilters, without: TaskFilters) =>
  ({ method }: Sorting): Part[] => [{ filters: withValue, sortBy: { field, method } }, oldestFirst(without)];

const inDirection = (method: Sorting['method'], parts: Part[]) => (method === 'asc' ? parts : parts.toReversed());

/** How each sort of the table is read from the server, if the project has too many tasks to load them all. */
export const ORDERS_OF_MANY: Record<FieldName, (sorting: Sorting) => Part[]> = {
  number: by('number'),
  name: by('name'),
  status: ({ method, columns }) =>
    inDirection(
      method,
      columns.map(({ _id }) => ({ filters: { columnId: _id }, sortBy: BY_POSITION })),
    ),
  // The table begins with the most urgent, which the server counts as the highest.
  priority: ({ method }) => [
    {
      filters: { priority: PRIORITIES.filter((priority) => priority !== 'none') },
      sortBy: { field: 'priority', method: method === 'asc' ? 'desc' : 'asc' },
    },
    oldestFirst({ priority: ['none'] }),
  ],
  assignee: ({ method, members }) => [
    ...inDirection(
      method,
      members.map(({ _id }) => ({ filters: { assigneeId: _id }, sortBy: BY_DUE_DATE })),
    ),
    oldestFirst({ hasAssignee: false }),
    // For the tasks of people who have left.
    oldestFirst({ hasAssignee: true }),
  ],
  start: byOptional('startDate', { hasStartDate: true }, { hasStartDate: false }),
  due: byOptional('dueDate', { hasDueDate: true }, { hasDueDate: false }),
  labels: byOptional('firstLabel', { hasLabels: true }, { hasLabels: false }),
  subtasks: byOptional('progress', { hasSubtasks: true }, { hasSubtasks: false }),
  created: by('createdAt'),
  updated: by('updatedAt'),
};
