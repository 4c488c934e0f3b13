import { addDays, useToday } from '@/shared/time';
import { useUrlParams } from '@/shared/ui/useUrlParams';
import { OPEN_STATUSES, PRIORITIES, STATUSES } from '@/shared/work';
import type { NewTask, TaskFilters } from '@/shared/work';

export const FILTER_PARAMS = ['q', 'status', 'priority', 'assignee', 'label', 'due'] as const;
export type FilterParam = (typeof FILTER_PARAMS)[number];

/** The value of `assignee` that asks for unassigned tasks. */
export const NOBODY = 'none';

/** The filters that the address asks for. A value that makes no sense is ignored. */
export function useFilters() {
  const [params] = useUrlParams();
  const today = useToday();
  const status = STATUSES.find((known) => known === params.get('status'));
  const priority = PRIORITIES.find((known) => known === params.get('priority'));
  const [search, assignee, label, due] = ['q', 'assignee', 'label', 'due'].map((name) => params.get(name)?.trim());

  const filters: TaskFilters = {
    ...(search && { search }),
    ...(status && { status: [status] }),
    ...(priority && { priority: [priority] }),
    ...(assignee && (assignee === NOBODY ? { hasAssignee: false } : { assigneeId: assignee })),
    ...(label && { labels: [label] }),
    ...(due === 'overdue' && { dueTo: addDays(today, -1), status: status ? [status] : OPEN_STATUSES }),
    ...(due === 'today' && { dueFrom: today, dueTo: today }),
    ...(due === 'week' && { dueFrom: today, dueTo: addDays(today, 7) }),
  };
  /** What a task that is added under these filters starts with. */
  const implied: Omit<NewTask, 'name'> = {
    status,
    priority,
    assigneeId: filters.assigneeId,
    labels: filters.labels,
    dueDate: filters.dueFrom,
  };
  return { filters, implied, isFiltered: Object.keys(filters).length > 0 };
}
