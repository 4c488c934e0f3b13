import 'fake-indexeddb/auto';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { cache } from '@/shared/api/client';
import { DiscussionFragmentDoc } from '@/shared/api/generated/graphql';
import { aTask } from '@/shared/testing/tasks';
import { database } from './database';
import { cachedDiscussion, forgetTasks, mirrorCache, storeTasks, useReplica } from './replica';
import { dropForeignSnapshots, keepSnapshot, restoreSnapshot, wipeSnapshots } from './snapshot';

const ann = { userId: 'ann', orgId: 'acme' };
let page = new AbortController();

/** Starts as a new page would, and gives the names of the tasks that it then knows. */
async function open(owner = ann) {
  page.abort();
  page = new AbortController();
  await cache.reset();
  useReplica.setState({ tasks: new Map() });
  const stored = await restoreSnapshot(owner, page.signal);
  mirrorCache(page.signal);
  keepSnapshot(owner, stored, page.signal);
  return [...useReplica.getState().tasks.values()].map(({ name }) => name);
}

async function hide() {
  document.dispatchEvent(new Event('visibilitychange'));
  const db = await database();
  // Waits its turn behind the save.
  await db.count('snapshots');
}

beforeEach(async () => {
  await wipeSnapshots();
  await open();
  storeTasks([aTask('a'), aTask('b'), aTask('c')]);
  await hide();
});

afterEach(() => vi.restoreAllMocks());

test('a save writes only the tasks that have changed, and a reload finds them all', async () => {
  expect(await open()).toEqual(['a', 'b', 'c']);
  const put = vi.spyOn(IDBObjectStore.prototype, 'put');

  storeTasks([aTask('a', { version: 2, name: 'renamed' })]);
  forgetTasks(['b']);
  await hide();

  expect(put.mock.calls.flatMap(([record]) => record.id ?? [])).toEqual(['task a']);
  expect(await open()).toEqual(['renamed', 'c']);
});

test("a task's comments are stored with it, and go with it", async () => {
  const comment = { __typename: 'Comment', _id: 'c1', text: 'secret', createdAt: 1, authorName: null, author: null };
  const data = { __typename: 'Task', _id: 'a', comments: [comment], activity: [] };
  cache.writeFragment({ fragment: DiscussionFragmentDoc, fragmentName: 'Discussion', data });
  storeTasks([aTask('a', { version: 2 })]);
  await hide();
  await open();
  expect(cachedDiscussion('a')).toEqual(data);

  forgetTasks(['a']);
  await hide();

  expect(JSON.stringify(await (await database()).getAll('snapshots'))).not.toMatch(/secret|Task:a/);
});

test('a cache in the format of another release is thrown away', async () => {
  const db = await database();
  await db.put('snapshots', { format: 'older', lists: {} }, ['ann', 'acme']);

  expect(await open()).toEqual([]);
  expect(await db.count('snapshots')).toBe(0);
});

test("nothing stays of another account's cache, or of an organization that the user has left", async () => {
  const others = [
    { userId: 'abe', orgId: 'acme' },
    { userId: 'ann', orgId: 'left' },
    { userId: 'bob', orgId: 'acme' },
  ];
  for (const owner of others) {
    await open(owner);
    storeTasks([aTask('secret')]);
    await hide();
  }

  await dropForeignSnapshots({ _id: 'ann', organizations: [{ _id: 'acme' }] });

  expect(JSON.stringify(await (await database()).getAll('snapshots'))).not.toContain('secret');
  expect(await open()).toEqual(['a', 'b', 'c']);
});
