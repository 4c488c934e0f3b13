import { useEffect } from 'react';
import { type ListOptions, type TaskList, useTaskList } from './useTaskList';

/** For a list that is loaded whole. */
export const LARGE_PAGE = 500;

/** Loads the list to its end, or until it has `most` tasks. */
export function useLoadedUpTo(list: TaskList, most: number) {
  const { hasMore, readCount, isLoadingMore, loadMore } = list;
  const isGrowing = hasMore && readCount < most;
  useEffect(() => {
    if (isGrowing && !isLoadingMore) loadMore();
  }, [isGrowing, isLoadingMore, loadMore]);
  // Whoever shows it need not ask for more.
  return { ...list, hasMore: false, isGrowing, isCutShort: hasMore && !isGrowing };
}

export const useWholeList = (options: ListOptions, most: number) =>
  useLoadedUpTo(useTaskList({ ...options, pageSize: LARGE_PAGE }), most);
