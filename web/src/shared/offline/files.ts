import { type DBSchema, type IDBPDatabase, openDB } from 'idb';
import { create } from 'zustand';
import { isSameOwner, type Owner } from '@/shared/api/token';
import { outbox } from './outbox';
import { tellOtherTabs } from './tabs';

/** A file on its way to a task. It waits in storage across releases, so this may gain optional fields but never change. */
export interface WaitingFile extends Owner {
  /** Sent as its `_id`, which makes a repeat harmless. */
  id: string;
  at: number;
  taskId: string;
  name: string;
  content: Blob;
  /** Why the server refused it. It then waits for its author instead of the network. */
  refusal?: string;
}

interface Schema extends DBSchema {
  files: { key: string; value: WaitingFile };
}

export const useFiles = create<{ files: WaitingFile[]; sending?: { id: string; share: number } }>(() => ({
  files: [],
}));

export const filesWaitingFor = (owner: Owner | null, files = useFiles.getState().files) =>
  files.filter((file) => !file.refusal && isSameOwner(file, owner));

// Not in the database of the edits, whose upgrade an open tab of an earlier release would block.
async function withStorage<Result>(work: (db: IDBPDatabase<Schema>) => Promise<Result>) {
  const db = await openDB<Schema>('tasklane-files', 1, {
    upgrade: (empty) => empty.createObjectStore('files', { keyPath: 'id' }),
  });
  return work(db).finally(() => db.close());
}

export const {
  save: saveFile,
  remove: removeFile,
  hasUnstored: hasUnstoredFiles,
  read: readFiles,
  wipe: wipeFiles,
} = outbox<WaitingFile>(
  {
    async write(id, file) {
      await withStorage<unknown>((db) => (file ? db.put('files', file) : db.delete('files', id)));
      tellOtherTabs({ kind: 'filesChanged' });
    },
    readAll: () => withStorage((db) => db.getAll('files')),
    clear: () => withStorage((db) => db.clear('files')),
  },
  () => useFiles.getState().files,
  (files) => useFiles.setState({ files }),
);
