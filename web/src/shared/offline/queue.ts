import { create } from 'zustand';
import { t } from '@/shared/api/locales';
import { showMessage } from '@/shared/api/messages';
import { isSameOwner, type Owner } from '@/shared/api/token';
import { database } from './database';
import type { QueuedEdit } from './model';
import { tellOtherTabs } from './tabs';

/** This tab's copy of all stored edits, of every account and organization, oldest first. */
export const useQueue = create<{ edits: QueuedEdit[] }>(() => ({ edits: [] }));

export const waitingFor = (owner: Owner | null, edits = useQueue.getState().edits) =>
  edits.filter((queued) => !queued.refusal && isSameOwner(queued, owner));

/** Writes that storage has not confirmed, `null` for a removal. They outrank what it holds. */
const unstored = new Map<string, QueuedEdit | null>();

export const hasUnstoredEdits = () => [...unstored.values()].some(Boolean);

function publish(stored: QueuedEdit[]) {
  const edits = [...stored.filter(({ id }) => !unstored.has(id)), ...unstored.values()].filter((edit) => edit !== null);
  useQueue.setState({ edits: edits.sort((a, b) => a.at - b.at) });
}

async function write(id: string, queued: QueuedEdit | null) {
  unstored.set(id, queued);
  publish(useQueue.getState().edits);
  try {
    const transaction = (await database()).transaction('edits', 'readwrite', { durability: 'strict' });
    const request = queued ? transaction.store.put(queued) : transaction.store.delete(id);
    // Committing by hand lets the write finish even if the page closes now.
    transaction.commit();
    await Promise.all([request, transaction.done]);
    if (unstored.get(id) === queued) unstored.delete(id);
    tellOtherTabs({ kind: 'queueChanged' });
  } catch {
    // The edit stays in memory and is sent from there.
    if (queued) showMessage({ id: 'storageFailed', type: 'warning', text: t('storageFailed'), expiresIn: null });
  }
}

export const saveEdit = (queued: QueuedEdit) => write(queued.id, queued);
export const removeEdit = (id: string) => write(id, null);

/** Picks up what other tabs did. Without storage, memory is all there is. */
export async function readQueue() {
  publish(
    await database()
      .then((db) => db.getAll('edits'))
      .catch(() => useQueue.getState().edits),
  );
}

export async function wipeQueue() {
  unstored.clear();
  publish([]);
  await (await database()).clear('edits');
}
