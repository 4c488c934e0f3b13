import { useFilters } from '@/features/list/useFilters';
import { useKeptInView } from '@/features/list/useKeptInView';
import { Alert } from '@/shared/ui/Layout';
import { Loading } from '@/shared/ui/State';
import { belongsTo, useWholeList } from '@/shared/work';
import { useT } from './locales';

const MOST_TASKS = 5_000;

/** The project's tasks that pass the filters, for a layout that has to order or group them itself. Of too many, the newest. */
export function useProjectTasks(projectId: string) {
  const { filters, isFiltered } = useFilters();
  const [alsoShown, keepInView] = useKeptInView(filters);
  const list = useWholeList(
    { filters: { ...filters, projectId }, sortBy: { field: 'createdAt', method: 'desc' }, alsoShown },
    MOST_TASKS,
  );

  /** Shows a task that was just added, whatever the filters. False if it went to another project. */
  function keep(id: string) {
    if (isFiltered) keepInView(id, { projectId });
    return belongsTo({ projectId }, id);
  }

  return { ...list, keep };
}

export type ProjectTasks = ReturnType<typeof useProjectTasks>;

/** Says why tasks are missing, if any are. */
export function ListNotes({ list: { isLoading, error, isCutShort, tasks } }: { list: ProjectTasks }) {
  const t = useT();
  if (isLoading) return <Loading />;
  return (error ?? isCutShort) && <Alert>{error?.message ?? t('cutShort', { count: tasks.length })}</Alert>;
}
