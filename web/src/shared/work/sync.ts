import { useShallow } from 'zustand/react/shallow';
import { useConnection } from '@/shared/api/connection';
import { useOwner } from '@/shared/api/token';
import { useQueue } from '@/shared/offline/queue';
import { useView } from '@/shared/offline/view';

export function useSyncStatus() {
  const connection = useConnection(({ isReachable, isLive }) =>
    !isReachable ? 'offline' : isLive ? 'live' : 'connecting',
  );
  return {
    connection,
    /** Edits in this organization that the server has yet to confirm. */
    waiting: useView((view) => view.waiting.length),
    /** What signing out would destroy: waiting and refused edits, of any organization or account. */
    unsaved: useQueue(({ edits }) => edits.length),
  } as const;
}

/** The user's edits that the server turned down, in any organization. */
export function useRefusedEdits() {
  const userId = useOwner(({ owner }) => owner?.userId);
  return useQueue(useShallow(({ edits }) => edits.filter((queued) => queued.refusal && queued.userId === userId)));
}
