import { defaultRangeExtractor, useVirtualizer } from '@tanstack/react-virtual';
import { useCallback, useEffect, useRef, useState } from 'react';
import { usePrinting } from '@/shared/ui/usePrinting';
import type { TaskList } from '@/shared/work';

const LOAD_AHEAD = 30;

/**
 * Renders only the rows in view, or all on paper, and loads the next page as the end of the last one comes near. The row
 * `keptId` always stays.
 */
export function useVirtualList(
  { tasks, hasMore, readCount, isLoadingMore, loadMore }: TaskList,
  rowHeight: number,
  keptId?: string,
) {
  const scroller = useRef<HTMLDivElement>(null);
  const kept = keptId ? tasks.findIndex(({ _id }) => _id === keptId) : -1;

  const virtualizer = useVirtualizer({
    count: tasks.length,
    getScrollElement: () => scroller.current,
    estimateSize: () => rowHeight,
    getItemKey: useCallback((index: number) => tasks[index]?._id ?? index, [tasks]),
    rangeExtractor: useCallback(
      (range: Parameters<typeof defaultRangeExtractor>[0]) =>
        [...new Set([...defaultRangeExtractor(range), kept])].filter((index) => index >= 0).sort((a, b) => a - b),
      [kept],
    ),
    overscan: usePrinting() ? tasks.length : 5,
    useFlushSync: false,
  });
  const items = virtualizer.getVirtualItems();

  const isNearEnd = (virtualizer.range?.endIndex ?? 0) + LOAD_AHEAD >= readCount;
  useEffect(() => {
    if (isNearEnd && hasMore && !isLoadingMore) loadMore();
  }, [isNearEnd, hasMore, isLoadingMore, loadMore]);

  const [wanted, reveal] = useState<string>();
  useEffect(() => {
    const index = wanted ? tasks.findIndex(({ _id }) => _id === wanted) : -1;
    if (index < 0) return;
    virtualizer.scrollToIndex(index);
    reveal(undefined);
  }, [wanted, tasks, virtualizer]);

  const rows = items.flatMap(({ index, start, end }) => {
    const task = tasks[index];
    const props = { 'data-index': index, ref: virtualizer.measureElement, style: { translate: `0 ${start}px` } };
    return task ? [{ task, start, end, props }] : [];
  });

  return { scroller, rows, height: virtualizer.getTotalSize(), reveal };
}
