import { defaultRangeExtractor, type Range, useVirtualizer } from '@tanstack/react-virtual';
import { useCallback, useEffect, useRef, useState } from 'react';
import { usePrinting } from '@/shared/ui/usePrinting';
import type { TaskList } from '@/shared/work';
import { useIsPainted } from './useIsPainted';

const LOAD_AHEAD = 30;

function beginsOnScreen(element: HTMLElement | null) {
  const corner = element?.getBoundingClientRect();
  return corner !== undefined && corner.left < innerWidth && corner.top < innerHeight;
}

/** The window's height counts too, since a list that grows with its rows may have been measured while it was empty. */
const oneScreenOf = (range: Range, rowHeight: number): Range => ({
  ...range,
  endIndex: Math.max(range.endIndex, range.startIndex + Math.floor(innerHeight / rowHeight) - 1),
  overscan: 0,
});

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
  // The first frame comes sooner without the rows that nobody sees, which on a board are most.
  const isPainted = useIsPainted();

  const virtualizer = useVirtualizer({
    count: tasks.length,
    getScrollElement: () => (isPainted || beginsOnScreen(scroller.current) ? scroller.current : null),
    estimateSize: () => rowHeight,
    getItemKey: useCallback((index: number) => tasks[index]?._id ?? index, [tasks]),
    rangeExtractor: useCallback(
      (range: Range) => {
        const indexes = defaultRangeExtractor(isPainted ? range : oneScreenOf(range, rowHeight));
        return [...new Set([...indexes, kept])].filter((index) => index >= 0).sort((a, b) => a - b);
      },
      [kept, isPainted, rowHeight],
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
