import { useFilters } from '@/features/list/useFilters';
import { type ListOptions, useTaskList, useTotal } from '@/shared/work';
import { columnList } from './columns';
import type { BoardColumn } from './useColumns';

/** The column's cards that pass the address's filters, and their number, which is exact if the column has a limit. */
export function useColumnList({ project, column }: BoardColumn, options: Pick<ListOptions, 'alsoShown' | 'pageSize'>) {
  const list = useTaskList({ ...columnList(project._id, column, useFilters().filters), ...options });
  return { list, total: useTotal(list, column.wipLimit !== null) };
}
