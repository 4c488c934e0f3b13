import { useShallow } from 'zustand/react/shallow';
import { useConnection } from '@/shared/api/connection';
import { isSameOwner, useOwner } from '@/shared/api/token';
import { filesWaitingFor, useFiles, type WaitingFile } from '@/shared/offline/files';
import { isKnownKind, type QueuedEdit } from '@/shared/offline/model';
import { useQueue } from '@/shared/offline/queue';
import { useView } from '@/shared/offline/view';

export function useSyncStatus() {
  const connection = useConnection(({ isReachable, isLive }) =>
    !isReachable ? 'offline' : isLive ? 'live' : 'connecting',
  );
  const owner = useOwner((state) => state.owner);
  const files = useFiles((state) => state.files);
  const isElsewhere = ({ userId, orgId, refusal }: QueuedEdit | WaitingFile) =>
    !refusal && userId === owner?.userId && orgId !== owner.orgId;
  return {
    connection,
    /** Edits and files in this organization that the server has yet to confirm. */
    waiting: useView((view) => view.waiting.length) + filesWaitingFor(owner, files).length,
    /** Edits that wait for the user to return to another organization. */
    elsewhere: useQueue(({ edits }) => edits.filter(isElsewhere).length) + files.filter(isElsewhere).length,
    /** What signing out would destroy: waiting and refused edits, of any organization or account. */
    unsaved: useQueue(({ edits }) => edits.length) + files.length,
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

export function useRefusedFiles() {
  const userId = useOwner(({ owner }) => owner?.userId);
  return useFiles(useShallow(({ files }) => files.filter((file) => file.refusal && file.userId === userId)));
}

/** The files that have not reached the task, refused ones too. */
export function useWaitingFiles(taskId: string) {
  const owner = useOwner((state) => state.owner);
  return useFiles(
    useShallow(({ files }) => files.filter((file) => file.taskId === taskId && isSameOwner(file, owner))),
  );
}
