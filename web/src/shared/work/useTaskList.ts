import { useCallback, useEffect, useMemo, useState } from 'react';
import { keepWhileShown } from '@/shared/offline/eviction';
import { keyOf, loadList, loadNextPage, revalidateList, useLists } from '@/shared/offline/lists';
import { isWorthRetrying } from '@/shared/offline/loading';
import { archivedIdsOf, matcher } from '@/shared/offline/matching';
import type { ListQuery, Task, TaskFilters, TaskSort } from '@/shared/offline/model';
import { comparator, NEWEST_FIRST, OLDEST_FIRST } from '@/shared/offline/ordering';
import { useReplica } from '@/shared/offline/replica';
import { useView } from '@/shared/offline/view';
import { useLoad } from './useLoad';

export interface ListOptions {
  filters?: TaskFilters;
  sortBy?: TaskSort;
  skip?: boolean;
  /** How many tasks `loadMore` asks for. */
  pageSize?: number;
  /** Tasks to show besides, by id, each for as long as it matches the filters given for it. */
  alsoShown?: Record<string, TaskFilters>;
}

/** A live, paged list. Only `alsoShown` needs to be memoized, and a task keeps its identity until it changes. */
export function useTaskList({ filters = {}, sortBy = OLDEST_FIRST, skip = false, pageSize, alsoShown }: ListOptions) {
  const key = keyOf({ filters, sortBy });
  const query = useMemo(() => JSON.parse(key) as ListQuery, [key]);
  const heedsArchive = filters.inArchivedProject != null;
  const projects = useView((view) => (heedsArchive ? view.projects : undefined));
  const list = useLists((lists) => (skip ? undefined : lists[key]));
  const foundInComments = list?.foundInComments;
  const matches = useMemo(() => {
    const isListed = skip ? () => false : matcher(query.filters, projects, foundInComments);
    if (!alsoShown) return isListed;
    const others = new Map(Object.entries(alsoShown).map(([id, filters]) => [id, matcher(filters, projects)]));
    return (task: Task) => isListed(task) || others.get(task._id)?.(task) === true;
  }, [query, skip, projects, foundInComments, alsoShown]);
  const hasMore = Boolean(list?.nextCursor);

  useEffect(() => keepWhileShown({ shows: matches, listKey: key }), [matches, key]);
  const shown = useView((view) => (skip && !alsoShown ? undefined : view.tasks));

  const tasks = useMemo(
    () => [...(shown?.values() ?? [])].filter(matches).sort(comparator(query.sortBy)),
    [shown, matches, query],
  );

  // A project that leaves the archive brings tasks along, and none of them has an event.
  const archive = useReplica((replica) => (heedsArchive ? archivedIdsOf(replica.projects).join() : ''));
  const first = useLoad(
    useMemo(() => (skip ? null : () => loadList(query)), [query, skip]),
    archive,
  );

  const [growing, setGrowing] = useState<ListQuery | null>(null);
  const isLoadingMore = growing === query;
  const next = useLoad(
    useMemo(
      () => (isLoadingMore ? () => loadNextPage(query, pageSize).then(() => setGrowing(null)) : null),
      [query, pageSize, isLoadingMore],
    ),
  );
  const loadMore = useCallback(() => setGrowing(hasMore ? query : null), [query, hasMore]);

  const isBlank = !list && tasks.length === 0;
  const problem = first.problem ?? next.problem;
  return {
    tasks,
    query,
    /** Nothing to show yet. */
    isLoading: isBlank && !first.isSettled,
    /** Why tasks are missing. A failure that is tried again by itself counts only while there is nothing to show. */
    error: problem && (isBlank || !isWorthRetrying(problem)) ? problem : undefined,
    /** Until then, `hasMore` and `readCount` are from the last time that the list was shown. */
    isFirstPageRead: first.isSettled && !first.problem,
    hasMore,
    /** How many rows from the top have no gaps. Those below are known from elsewhere, and others may lie between them. */
    readCount: Math.min(tasks.length, (hasMore && list?.readCount) || Infinity),
    isLoadingMore,
    loadMore,
  };
}

export type TaskList = ReturnType<typeof useTaskList>;

/** Whether a list with these filters would show the task now. */
export function belongsTo(filters: TaskFilters | undefined, id: string) {
  const task = useView.getState().tasks.get(id);
  return task !== undefined && matcher(filters ?? {})(task);
}

/** Loads a list that the user is about to open, unless it is known already. */
export function prefetchTaskList({ filters = {}, sortBy = OLDEST_FIRST }: ListOptions) {
  const query = { filters, sortBy };
  if (!useLists.getState()[keyOf(query)]) loadList(query).catch(() => undefined);
}

/** Asks the server if it can be reached, and answers from what this device then has. Newest first. */
export async function findTasks(filters: TaskFilters) {
  const query = { filters, sortBy: NEWEST_FIRST };
  // No `ready` reloads this list, so one that overtakes its page must not leave stale tasks in the answer.
  await loadList(query)
    .then(() => revalidateList(query))
    .catch(() => undefined);
  return [...useView.getState().tasks.values()].filter(matcher(filters)).sort(comparator(NEWEST_FIRST));
}
