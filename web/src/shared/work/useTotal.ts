import { useEffect, useMemo } from 'react';
import { keyOf, recount, useLists } from '@/shared/offline/lists';
import { keepTrying } from '@/shared/offline/loading';
import { matcher } from '@/shared/offline/matching';
import { useReplica } from '@/shared/offline/replica';
import { useLoad } from './useLoad';
import type { TaskList } from './useTaskList';

const RECOUNT_AFTER_MS = 1_000;

/** How many tasks a list has. For one that is partly loaded, undefined until the server has counted them. */
export function useTotal({ query, tasks, hasMore }: TaskList) {
  const { total, guessCount, foundInComments } = useLists((lists) => (hasMore ? lists[keyOf(query)] : undefined)) ?? {};

  useLoad(useMemo(() => (hasMore ? () => recount(query) : null), [query, hasMore]));
  useEffect(() => {
    if (!guessCount) return;
    const controller = new AbortController();
    setTimeout(() => void keepTrying(() => recount(query), controller.signal), RECOUNT_AFTER_MS);
    return () => controller.abort();
  }, [query, guessCount]);

  const known = useReplica((replica) => replica.tasks);
  const addedByWaitingEdits = useMemo(
    () =>
      hasMore
        ? tasks.length - [...known.values()].filter(matcher(query.filters, undefined, foundInComments)).length
        : 0,
    [hasMore, tasks, known, query, foundInComments],
  );

  if (!hasMore) return tasks.length;
  return total === undefined ? undefined : Math.max(tasks.length, total + addedByWaitingEdits);
}
