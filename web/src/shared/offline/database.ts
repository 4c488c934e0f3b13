import type { NormalizedCacheObject } from '@apollo/client';
import { type DBSchema, type IDBPDatabase, openDB } from 'idb';
import type { ListState } from './lists';
import type { QueuedEdit } from './model';

interface Snapshot {
  format: string;
  cache: NormalizedCacheObject;
  lists: Record<string, ListState>;
}

interface Schema extends DBSchema {
  edits: { key: string; value: QueuedEdit };
  snapshots: { key: [userId: string, orgId: string]; value: Snapshot };
}

let opened: Promise<IDBPDatabase<Schema>> | undefined;

export async function database() {
  return (opened ??= openDB<Schema>('tasklane', 1, {
    upgrade(db) {
      db.createObjectStore('edits', { keyPath: 'id' });
      db.createObjectStore('snapshots');
    },
    // Browsers close the connection of a tab that slept for long.
    terminated: () => (opened = undefined),
  }));
}
