import type { NormalizedCacheObject } from '@apollo/client';
import { print } from '@apollo/client/utilities';
import { cache } from '@/shared/api/client';
import { MeDocument, ProjectsDocument, TaskFragmentDoc } from '@/shared/api/generated/graphql';
import type { Owner } from '@/shared/api/token';
import { database } from './database';
import { useLists } from './lists';
import type { Me } from './model';
import { useReplica } from './replica';

const SAVE_WITHIN_MS = 500;

/** A release that asks for other fields cannot read the cache of the one before, and starts with an empty one. */
const format = print(TaskFragmentDoc) + print(MeDocument) + print(ProjectsDocument);

// The cache only saves time, so the app goes on without it when storage fails.
const ignore = () => undefined;

/** An array sorts after any text. */
const recordsOf = ({ userId, orgId }: Owner) => IDBKeyRange.bound([userId, orgId], [userId, orgId, []]);

async function read(owner: Owner) {
  const db = await database();
  const [head, ...records] = await db.getAll('snapshots', recordsOf(owner));
  if (!head || !('format' in head) || head.format !== format)
    return void (await db.delete('snapshots', recordsOf(owner)));
  const entities = records.flatMap((record) => ('entity' in record ? [[record.id, record.entity] as const] : []));
  return { lists: head.lists, entities: Object.fromEntries(entities) };
}

/** Fills the cache from storage, and returns what is stored. */
export async function restoreSnapshot(owner: Owner, signal: AbortSignal): Promise<NormalizedCacheObject> {
  const snapshot = await read(owner).catch(ignore);
  if (signal.aborted || !snapshot) return {};
  cache.restore(snapshot.entities);
  useLists.setState(snapshot.lists, true);
  return snapshot.entities;
}

/** Writes only what differs from what is stored. Apollo replaces an entity's object whenever it changes. */
export function keepSnapshot({ userId, orgId }: Owner, stored: NormalizedCacheObject, signal: AbortSignal) {
  let timer: ReturnType<typeof setTimeout> | undefined;

  async function save() {
    if (timer === undefined) return;
    clearTimeout(timer);
    timer = undefined;
    const db = await database();
    if (signal.aborted) return;
    const lists = Object.fromEntries(Object.entries(useLists.getState()).filter(([, list]) => !list.filters.search));
    const entities = cache.extract();
    // Apollo's roots for a garbage collection, which the app never asks for.
    delete entities.__META;

    const transaction = db.transaction('snapshots', 'readwrite');
    const requests: Promise<unknown>[] = [transaction.store.put({ format, lists }, [userId, orgId])];
    for (const [id, entity] of Object.entries(entities)) {
      if (entity && entity !== stored[id]) requests.push(transaction.store.put({ id, entity }, [userId, orgId, id]));
    }
    for (const id of Object.keys(stored)) {
      if (!entities[id]) requests.push(transaction.store.delete([userId, orgId, id]));
    }
    transaction.commit();
    await Promise.all([...requests, transaction.done]);
    stored = entities;
  }

  const saveNow = () => void save().catch(ignore);
  const saveSoon = () => void (timer ??= setTimeout(saveNow, SAVE_WITHIN_MS));

  signal.addEventListener('abort', useReplica.subscribe(saveSoon));
  signal.addEventListener('abort', useLists.subscribe(saveSoon));
  document.addEventListener('visibilitychange', saveNow, { signal });
  window.addEventListener('beforeunload', saveNow, { signal });
}

export const wipeSnapshots = () =>
  database()
    .then((db) => db.clear('snapshots'))
    .catch(ignore);

/** Removes what another account left behind, and the data of organizations that the user is no longer in. */
export function dropForeignSnapshots(me: Me) {
  async function drop() {
    const { store } = (await database()).transaction('snapshots', 'readwrite');
    let cursor = await store.openKeyCursor();
    while (cursor) {
      const [userId, orgId] = cursor.key;
      const records = recordsOf({ userId, orgId });
      const isMine = userId === me._id && me.organizations.some(({ _id }) => _id === orgId);
      if (!isMine) await store.delete(records);
      cursor = await cursor.continue(records.upper);
    }
  }
  return drop().catch(ignore);
}
