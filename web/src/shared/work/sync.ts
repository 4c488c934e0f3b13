import { useShallow } from 'zustand/react/shallow';
import { useConnection } from '@/shared/api/connection';
import { useOwner } from '@/shared/api/token';
import { isKnownKind, type QueuedEdit } from '@/shared/offline/model';
import { useQueue } from '@/shared/offline/queue';
import { useView } from '@/shared/offline/view';

export function useSyncStatus() {
  const connection = useConnection(({ isReachable, isLive }) =>
    !isReachable ? 'offline' : isLive ? 'live' : 'connecting',
  );
  const owner = useOwner((state) => state.owner);
  const isElsewhere = ({ userId, orgId, refusal }: QueuedEdit) =>
    !refusal && userId === owner?.userId && orgId !== owner.orgId;
  return {
    connection,
    /** Edits in this organization that the server has yet to confirm. */
    waiting: useView((view) => view.waiting.length),
    /** Edits that wait for the user to return to another organization. */
    elsewhere: useQueue(({ edits }) => edits.filter(isElsewhere).length),
    /** What signing out would destroy: waiting and refused edits, of any organization or account. */
    unsaved: useQueue(({ edits }) => edits.length),
  } as const;
}

/** The user's edits that the server turned down, in any organization. */
export function useRefusedEdits() {
  const userId = useOwner(({ owner }) => owner?.userId);
  return useQueue(
    useShallow(({ edits }) =>
      edits.filter((queued) => queued.refusal && queued.userId === userId && isKnownKind(queued.edit)),
    ),
  );
}
