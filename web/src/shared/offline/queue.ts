import { create } from 'zustand';
import { isSameOwner, type Owner } from '@/shared/api/token';
import { database } from './database';
import type { QueuedEdit } from './model';
import { outbox } from './outbox';
import { tellOtherTabs } from './tabs';

/** This tab's copy of all stored edits, of every account and organization, oldest first. */
export const useQueue = create<{ edits: QueuedEdit[] }>(() => ({ edits: [] }));

export const waitingFor = (owner: Owner | null, edits = useQueue.getState().edits) =>
  edits.filter((queued) => !queued.refusal && isSameOwner(queued, owner));

export const {
  save: saveEdit,
  remove: removeEdit,
  hasUnstored: hasUnstoredEdits,
  read: readQueue,
  wipe: wipeQueue,
} = outbox<QueuedEdit>(
  {
    async write(id, queued) {
      const transaction = (await database()).transaction('edits', 'readwrite', { durability: 'strict' });
      const request = queued ? transaction.store.put(queued) : transaction.store.delete(id);
      // Committing by hand lets the write finish even if the page closes now.
      transaction.commit();
      await Promise.all([request, transaction.done]);
      tellOtherTabs({ kind: 'queueChanged' });
    },
    readAll: async () => (await database()).getAll('edits'),
    clear: async () => (await database()).clear('edits'),
  },
  () => useQueue.getState().edits,
  (edits) => useQueue.setState({ edits }),
);
