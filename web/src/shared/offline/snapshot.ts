import { print } from '@apollo/client/utilities';
import { cache } from '@/shared/api/client';
import { KnownTasksDocument, MeDocument } from '@/shared/api/generated/graphql';
import type { Owner } from '@/shared/api/token';
import { database } from './database';
import { useLists } from './lists';
import type { Me } from './model';
import { forgetTasks, useReplica } from './replica';

const MOST_TASKS_KEPT = 10_000;
const SAVE_WITHIN_MS = 500;

/** A release that asks for other fields cannot read the cache of the one before, and starts with an empty one. */
const format = print(KnownTasksDocument) + print(MeDocument);

// The cache only saves time, so the app goes on without it when storage fails.
const ignore = () => undefined;

export async function restoreSnapshot({ userId, orgId }: Owner, signal: AbortSignal) {
  const snapshot = await database()
    .then((db) => db.get('snapshots', [userId, orgId]))
    .catch(ignore);
  if (signal.aborted || snapshot?.format !== format) return;
  cache.restore(snapshot.cache);
  useLists.setState(snapshot.lists, true);
  const tasks = cache.readQuery({ query: KnownTasksDocument })?.knownTasks ?? [];
  const newestFirst = tasks.toSorted((a, b) => b.updatedAt - a.updatedAt);
  forgetTasks(newestFirst.slice(MOST_TASKS_KEPT).map((task) => task._id));
}

export function keepSnapshot({ userId, orgId }: Owner, signal: AbortSignal) {
  let timer: ReturnType<typeof setTimeout> | undefined;

  async function save() {
    if (timer === undefined) return;
    clearTimeout(timer);
    timer = undefined;
    const db = await database();
    if (signal.aborted) return;
    const lists = Object.fromEntries(Object.entries(useLists.getState()).filter(([, list]) => !list.filters.search));
    const transaction = db.transaction('snapshots', 'readwrite');
    const request = transaction.store.put({ format, cache: cache.extract(), lists }, [userId, orgId]);
    transaction.commit();
    await Promise.all([request, transaction.done]);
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
    const db = await database();
    for (const [userId, orgId] of await db.getAllKeys('snapshots')) {
      const isMine = userId === me._id && me.organizations.some(({ _id }) => _id === orgId);
      if (!isMine) await db.delete('snapshots', [userId, orgId]);
    }
  }
  return drop().catch(ignore);
}
