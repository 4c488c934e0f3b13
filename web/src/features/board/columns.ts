import type { ListOptions, TaskFilters, TaskStatus } from '@/shared/work';

export const columnList = (projectId: string, status: TaskStatus, chosen: TaskFilters = {}): ListOptions => ({
  filters: { ...chosen, projectId, status: [status] },
  sortBy: { field: 'position', method: 'asc' },
  skip: chosen.status?.includes(status) === false,
});
