import type { StoreObject } from '@apollo/client';
import { type DBSchema, type IDBPDatabase, openDB } from 'idb';
import type { ListState } from './lists';
import type { QueuedEdit, Task } from './model';

/** A snapshot is a head, and after it a record for each task and for each entity of the Apollo cache. */
type SnapshotRecord = { format: string; lists: Record<string, ListState> } | { id: string; value: Task | StoreObject };

interface Schema extends DBSchema {
  edits: { key: string; value: QueuedEdit };
  snapshots: { key: [userId: string, orgId: string, ...recordId: string[]]; value: SnapshotRecord };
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
