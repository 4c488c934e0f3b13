import { useCallback, useMemo, useState } from 'react';
import { useConnection } from '@/shared/api/connection';
import { type TaskList, useTaskList } from '@/shared/work';
import { groupedByPart, narrowedParts, type Part } from './parts';
import { useKnownMatches } from './useKnownMatches';

/** The list in another order, in which `loadMore` reads one part after another. `order` must be memoized. */
export function useListInParts(list: TaskList, order: Part[] | undefined): TaskList | undefined {
  const { filters } = list.query;
  const parts = useMemo(() => narrowedParts(filters, order ?? []), [filters, order]);

  // After a reconnect, any part may have gained tasks.
  const reading = JSON.stringify([parts, useConnection(({ epoch }) => epoch)]);
  const [reached, setReached] = useState({ reading, index: 0 });
  const index = reached.reading === reading ? reached.index : 0;
  const current = useTaskList({ ...parts[index], skip: !parts[index] });
  const { hasMore, loadMore: loadNextPage } = current;
  const loadMore = useCallback(
    () => (hasMore ? loadNextPage() : setReached({ reading, index: index + 1 })),
    [hasMore, loadNextPage, reading, index],
  );

  const matches = useKnownMatches(list, parts);
  const groups = useMemo(() => groupedByPart(matches, parts), [matches, parts]);
  const tasks = useMemo(() => groups.flat(), [groups]);
  if (!order) return undefined;
  return {
    ...list,
    tasks,
    error: list.error ?? current.error,
    hasMore: hasMore || index + 1 < parts.length,
    readCount: Math.min(tasks.length, groups.slice(0, index).flat().length + current.readCount),
    isLoadingMore: !current.isFirstPageRead || current.isLoadingMore,
    loadMore,
  };
}
