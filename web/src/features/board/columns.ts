import { BY_POSITION } from '@/shared/offline/ordering';
import type { Column, TaskFilters } from '@/shared/work';

export const columnList = (projectId: string, { _id, status }: Column, chosen: TaskFilters = {}) => ({
  filters: { ...chosen, projectId, columnId: _id },
  sortBy: BY_POSITION,
  skip: chosen.status?.includes(status) === false,
});
