import { useEffect } from 'react';
import { type ListOptions, useTaskList } from './useTaskList';

const PAGE_SIZE = 500;

/** A list that loads by itself to its end, or until it has `most` tasks. */
export function useWholeList(options: ListOptions, most: number) {
  const list = useTaskList({ ...options, pageSize: PAGE_SIZE });
  const { hasMore, isLoadingMore, loadMore } = list;
  const isFull = list.tasks.length >= most;
  useEffect(() => {
    if (hasMore && !isLoadingMore && !isFull) loadMore();
  }, [hasMore, isLoadingMore, isFull, loadMore]);
  // Whoever shows it need not ask for more.
  return { ...list, hasMore: false, isGrowing: hasMore && !isFull, isCutShort: hasMore && isFull };
}
