import { useMemo, useSyncExternalStore } from 'react';
import { client } from '@/shared/api';
import { MarkReadDocument, type MarkReadInput } from '@/shared/api/generated/graphql';
import { useNotificationEventCount } from '@/shared/offline/lookups';
import { useLoad } from '@/shared/work/useLoad';

/** Every device then hears of it, this one too. */
export async function markRead(data: MarkReadInput) {
  await client.mutate({ mutation: MarkReadDocument, variables: { data }, fetchPolicy: 'no-cache' });
}

function onVisibilityChange(listener: () => void) {
  document.addEventListener('visibilitychange', listener);
  return () => document.removeEventListener('visibilitychange', listener);
}

/** Whoever has a task in front of them has read its news. A tab in the background does not count. */
export function useMarkRead(taskId: string) {
  const isDue = useSyncExternalStore(onVisibilityChange, () => !document.hidden);
  useLoad(
    useMemo(() => (isDue ? () => markRead({ taskId }) : null), [isDue, taskId]),
    useNotificationEventCount(),
  );
}
