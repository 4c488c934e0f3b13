import type { StoreObject } from '@apollo/client';
import { print } from '@apollo/client/utilities';
import { cache } from '@/shared/api/client';
import { MeDocument, ProjectsDocument } from '@/shared/api/generated/graphql';
import type { Owner } from '@/shared/api/token';
import { database } from './database';
import { useLists } from './lists';
import type { Me, Task } from './model';
import { TASK_SHAPE, useReplica } from './replica';

const SAVE_WITHIN_MS = 500;

/** What the id of a task's record begins with. No id in the Apollo cache does, since each begins with a type's name. */
const TASK_PREFIX = 'task ';

/** A release that stores other fields or records cannot read the cache of the one before, and starts with an empty one. */
const format = TASK_PREFIX + TASK_SHAPE + print(MeDocument) + print(ProjectsDocument);

/** The values of a snapshot's records, by id. */
type Contents = ReadonlyMap<string, Task | StoreObject>;

// The cache only saves time, so the app goes on without it when storage fails.
const ignore = () => undefined;

/** An array sorts after any text. */
const recordsOf = ({ userId, orgId }: Owner) => IDBKeyRange.bound([userId, orgId], [userId, orgId, []]);

async function read(owner: Owner) {
  const db = await database();
  const [head, ...records] = await db.getAll('snapshots', recordsOf(owner));
  if (!head || !('format' in head) || head.format !== format)
    return void (await db.delete('snapshots', recordsOf(owner)));
  const contents = new Map(
    records.flatMap((record) => ('value' in record ? [[record.id, record.value] as const] : [])),
  );
  return { lists: head.lists, contents };
}

function currentContents(): Contents {
  const contents = new Map<string, Task | StoreObject>();
  for (const [id, entity] of Object.entries(cache.extract())) {
    // __META holds Apollo's roots for a garbage collection, which the app never asks for.
    if (entity && id !== '__META') contents.set(id, entity);
  }
  for (const [id, task] of useReplica.getState().tasks) contents.set(TASK_PREFIX + id, task);
  return contents;
}

/** Fills the replica's tasks and the Apollo cache from storage, and returns what is stored. */
export async function restoreSnapshot(owner: Owner, signal: AbortSignal): Promise<Contents> {
  const snapshot = await read(owner).catch(ignore);
  if (signal.aborted || !snapshot) return new Map();
  const tasks = new Map<string, Task>();
  const entities: Record<string, StoreObject> = {};
  for (const [id, value] of snapshot.contents) {
    if (id.startsWith(TASK_PREFIX)) tasks.set(id.slice(TASK_PREFIX.length), value as Task);
    else entities[id] = value as StoreObject;
  }
  cache.restore(entities);
  useReplica.setState({ tasks });
  useLists.setState(snapshot.lists, true);
  return snapshot.contents;
}

/** Writes only what differs from what is stored. A task or an entity is a new object whenever it changes. */
export function keepSnapshot({ userId, orgId }: Owner, stored: Contents, signal: AbortSignal) {
  let timer: ReturnType<typeof setTimeout> | undefined;

  async function save() {
    if (timer === undefined) return;
    clearTimeout(timer);
    timer = undefined;
    const db = await database();
    if (signal.aborted) return;
    const lists = Object.fromEntries(Object.entries(useLists.getState()).filter(([, list]) => !list.filters.search));
    const contents = currentContents();

    const transaction = db.transaction('snapshots', 'readwrite');
    const requests: Promise<unknown>[] = [transaction.store.put({ format, lists }, [userId, orgId])];
    for (const [id, value] of contents) {
      if (value !== stored.get(id)) requests.push(transaction.store.put({ id, value }, [userId, orgId, id]));
    }
    for (const id of stored.keys()) {
      if (!contents.has(id)) requests.push(transaction.store.delete([userId, orgId, id]));
    }
    transaction.commit();
    await Promise.all([...requests, transaction.done]);
    stored = contents;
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
