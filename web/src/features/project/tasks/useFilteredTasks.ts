import { useFilters } from '@/features/list/useFilters';
import { useKeptInView } from '@/features/list/useKeptInView';
import { belongsTo, LARGE_PAGE, type TaskSort, useTaskList } from '@/shared/work';

/** The list of the project's tasks that pass the address's filters. */
export function useFilteredTasks(projectId: string, sortBy: TaskSort) {
  const { filters, isFiltered } = useFilters();
  const [alsoShown, keepInView] = useKeptInView(filters);

  /** Shows a task that was just added, whatever the filters. False if it went to another project. */
  function keep(id: string) {
    if (isFiltered) keepInView(id, { projectId });
    return belongsTo({ projectId }, id);
  }

  return { ...useTaskList({ filters: { ...filters, projectId }, sortBy, alsoShown, pageSize: LARGE_PAGE }), keep };
}
