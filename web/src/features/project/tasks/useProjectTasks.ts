import { useMemo, useState } from 'react';
import { useFilters } from '@/features/list/useFilters';
import { useKeptInView } from '@/features/list/useKeptInView';
import { countTasks } from '@/shared/offline/lists';
import type { ListQuery } from '@/shared/offline/model';
import { NEWEST_FIRST } from '@/shared/offline/ordering';
import { belongsTo, LARGE_PAGE, type TaskList, useLoadedUpTo, useTaskList } from '@/shared/work';
import { useLoad } from '@/shared/work/useLoad';
import type { Part } from './parts';
import { useListInParts } from './useListInParts';

export const MOST_LOADED_WHOLE = 5_000;

/** Undefined until the server has counted. */
function useIsTooLong({ query, hasMore }: TaskList, skip: boolean) {
  const [counted, setCounted] = useState<{ query: ListQuery; total: number }>();
  const mustCount = hasMore && !skip;
  useLoad(
    useMemo(() => {
      const count = async () => setCounted({ query, total: await countTasks(query.filters, MOST_LOADED_WHOLE + 1) });
      return mustCount ? count : null;
    }, [query, mustCount]),
  );
  if (!mustCount) return false;
  return counted?.query === query ? counted.total > MOST_LOADED_WHOLE : undefined;
}

/**
 * The project's tasks that pass the filters. They are loaded whole, for the layout to order or group them. Too many for
 * that come in `orderOfMany`, which must be memoized, as the user scrolls. Without one, only the newest are loaded.
 */
export function useProjectTasks(projectId: string, orderOfMany?: Part[]) {
  const { filters, isFiltered } = useFilters();
  const [alsoShown, keepInView] = useKeptInView(filters);
  const newest = useTaskList({
    filters: { ...filters, projectId },
    sortBy: NEWEST_FIRST,
    alsoShown,
    pageSize: LARGE_PAGE,
  });
  const isTooLong = useIsTooLong(newest, !orderOfMany);
  const whole = useLoadedUpTo(newest, isTooLong === false ? MOST_LOADED_WHOLE : 0);
  // Also while the list is being loaded whole, so that its top rows are there early and do not change with every page.
  const inServersOrder = useListInParts(newest, newest.hasMore ? orderOfMany : undefined);
  const inParts = isTooLong ? inServersOrder : undefined;

  /** Shows a task that was just added, whatever the filters. False if it went to another project. */
  function keep(id: string) {
    if (isFiltered) keepInView(id, { projectId });
    return belongsTo({ projectId }, id);
  }

  return {
    ...(inParts ?? whole),
    /** If so, the tasks are in order already. */
    isInParts: inParts !== undefined,
    isGrowing: inParts ? inParts.isLoadingMore : whole.isGrowing || isTooLong === undefined,
    isCutShort: isTooLong === false && whole.isCutShort,
    keep,
  };
}

export type ProjectTasks = ReturnType<typeof useProjectTasks>;
