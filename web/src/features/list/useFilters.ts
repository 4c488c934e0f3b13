import { PRIORITIES, STATUSES } from '@/features/task/choices';
import { addDays, useToday } from '@/shared/time';
import { useUrlParams } from '@/shared/ui/useUrlParams';
import type { TaskFilters } from '@/shared/work';

export const FILTER_PARAMS = ['q', 'status', 'priority', 'assignee', 'label', 'due'] as const;
export type FilterParam = (typeof FILTER_PARAMS)[number];

/** The filters that the address asks for. A value that makes no sense is ignored. */
export function useFilters() {
  const [params] = useUrlParams();
  const today = useToday();
  const status = STATUSES.find((known) => known === params.get('status'));
  const priority = PRIORITIES.find((known) => known === params.get('priority'));
  const [search, assigneeId, label, due] = ['q', 'assignee', 'label', 'due'].map((name) => params.get(name)?.trim());

  const filters: TaskFilters = {
    ...(search && { search }),
    ...(status && { status: [status] }),
    ...(priority && { priority: [priority] }),
    ...(assigneeId && { assigneeId }),
    ...(label && { labels: [label] }),
    ...(due === 'overdue' && {
      dueTo: addDays(today, -1),
      status: status ? [status] : STATUSES.filter((open) => open !== 'done'),
    }),
    ...(due === 'today' && { dueFrom: today, dueTo: today }),
    ...(due === 'week' && { dueFrom: today, dueTo: addDays(today, 7) }),
  };
  return { filters, isFiltered: Object.keys(filters).length > 0 };
}
