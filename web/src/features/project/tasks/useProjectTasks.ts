import { useMemo, useState } from 'react';
import { countTasks } from '@/shared/offline/lists';
import type { ListQuery } from '@/shared/offline/model';
import { NEWEST_FIRST } from '@/shared/offline/ordering';
import { type TaskList, useLoadedUpTo } from '@/shared/work';
import { useLoad } from '@/shared/work/useLoad';
import type { Part } from './parts';
import { useFilteredTasks } from './useFilteredTasks';
import { useListInParts } from './useListInParts';

export const MOST_LOADED_WHOLE = 5_000;

/** Undefined until the server has counted. */
function useIsTooLong({ query, hasMore }: TaskList) {
  const [counted, setCounted] = useState<{ query: ListQuery; total: number }>();
  useLoad(
    useMemo(() => {
      const count = async () => setCounted({ query, total: await countTasks(query.filters, MOST_LOADED_WHOLE + 1) });
      return hasMore ? count : null;
    }, [query, hasMore]),
  );
  if (!hasMore) return false;
  return counted?.query === query ? counted.total > MOST_LOADED_WHOLE : undefined;
}

/**
 * The project's tasks that pass the filters. They are loaded whole, for the layout to order them. Too many for that
 * come in `orderOfMany`, which must be memoized, as the user scrolls.
 */
export function useProjectTasks(projectId: string, orderOfMany: Part[]) {
  const newest = useFilteredTasks(projectId, NEWEST_FIRST);
  const isTooLong = useIsTooLong(newest);
  const whole = useLoadedUpTo(newest, isTooLong === false ? MOST_LOADED_WHOLE : 0);
  // Also while the list is being loaded whole, so that its top rows are there early and do not change with every page.
  const inServersOrder = useListInParts(newest, newest.hasMore ? orderOfMany : undefined);
  const inParts = isTooLong ? inServersOrder : undefined;

  return {
    ...(inParts ?? whole),
    /** If so, the tasks are in order already. */
    isInParts: inParts !== undefined,
    isGrowing: inParts ? inParts.isLoadingMore : whole.isGrowing || isTooLong === undefined,
    isCutShort: isTooLong === false && whole.isCutShort,
    keep: newest.keep,
  };
}

export type ProjectTasks = ReturnType<typeof useProjectTasks>;
