import type { ListOptions } from '@/shared/work';

const byPosition = { field: 'position', method: 'asc' } as const;

/** The lists that every simulated client keeps open. */
export const VIEWS: Record<string, ListOptions> = {
  todo: { filters: { inInbox: true, status: ['todo'] }, sortBy: byPosition },
  review: { filters: { inInbox: true, status: ['review'] }, sortBy: byPosition },
  done: { filters: { inInbox: true, status: ['done'] }, sortBy: byPosition },
  inProjects: { filters: { inInbox: false } },
  urgent: { filters: { priority: ['urgent'] }, sortBy: { field: 'dueDate', method: 'asc' } },
  labelled: { filters: { labels: ['red'] }, sortBy: byPosition },
  found: { filters: { search: 'cafe' }, sortBy: byPosition },
  trash: { filters: { inTrash: true }, sortBy: { field: 'updatedAt', method: 'desc' } },
};
