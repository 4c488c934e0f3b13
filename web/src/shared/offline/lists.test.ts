import { beforeEach, expect, test } from 'vitest';
import { reloadEverything } from '@/shared/api/connection';
import { setToken } from '@/shared/api/token';
import { jwt } from '@/shared/testing/gateway';
import { scriptTaskQueries } from '@/shared/testing/taskQueries';
import { aTask } from '@/shared/testing/tasks';
import { isCurrent, revalidate } from './freshness';
import { keyOf, loadList, loadNextPage, loseTasks, receiveTasks, recount, useLists } from './lists';
import type { ListQuery, Task } from './model';
import { useReplica } from './replica';

const query: ListQuery = { filters: { status: ['todo'] }, sortBy: { field: 'name', method: 'asc' } };

let stored: Task[];
let sentWhole: string[];

const known = () => [...useReplica.getState().tasks.values()].map(({ name, status }) => `${name} ${status}`).sort();

async function loadToTheEnd() {
  await loadList(query);
  while (useLists.getState()[keyOf(query)].nextCursor) await loadNextPage(query);
}

beforeEach(async () => {
  useLists.setState({}, true);
  useReplica.setState({ tasks: new Map() });
  setToken(jwt('ann', 'acme'));
  stored = [...'abcde'].map((id) => aTask(id));
  ({ sentWhole } = scriptTaskQueries(() => stored, 2));
  await loadToTheEnd();
  expect(sentWhole.splice(0)).toEqual([...'abcde']);
  reloadEverything();
});

test('a list that has not changed is loaded again without any whole task', async () => {
  await loadToTheEnd();

  expect(sentWhole).toEqual([]);
  expect([...'abcde'].every(isCurrent)).toBe(true);
});

test('a count settles the guesses that were made before it was asked for, and no later one', async () => {
  const guessCount = () => useLists.getState()[keyOf(query)].guessCount;
  await loadList(query);
  receiveTasks([aTask('f')]);

  const counting = recount(query);
  receiveTasks([aTask('g')]);
  await counting;
  expect(guessCount()).toBeGreaterThan(0);

  await recount(query);
  expect(guessCount()).toBe(0);
});

test('a task that goes out of sight leaves the total at once, if the list held it', async () => {
  await loadList(query);
  receiveTasks([aTask('finished', { status: 'done' })]);
  await recount(query);

  loseTasks(new Set(['a', 'b', 'finished', 'unknown']));

  expect(useLists.getState()[keyOf(query)].total).toBe(3);
});

test('loading a list again brings just the tasks that are new, changed or have left it, and forgets those that are gone', async () => {
  stored = [
    aTask('a', { version: 2, name: 'a renamed' }),
    aTask('b'),
    aTask('c', { version: 2, status: 'done' }),
    aTask('cc'),
    aTask('e'),
  ];

  await loadToTheEnd();

  expect(known()).toEqual(['a renamed todo', 'b todo', 'c done', 'cc todo', 'e todo']);
  expect(sentWhole).toEqual(['a', 'c', 'cc']);
});

test('without a live stream, opening a list again still brings what has changed', async () => {
  await loadToTheEnd();
  stored[0] = aTask('a', { version: 2, name: 'a renamed' });

  await loadList(query);

  expect(known()).toContain('a renamed todo');
});

test('tasks follow a server that has gone back to a backup, also one that was edited there since', async () => {
  receiveTasks([...'abc'].map((id) => aTask(id, { version: 3, name: `${id} lost` })));
  reloadEverything();
  stored[1] = aTask('b', { version: 2, name: 'b edited since' });
  stored[2] = aTask('c', { status: 'done' });
  receiveTasks([stored[1]]);

  await loadToTheEnd();

  expect(known()).toEqual(['a todo', 'b edited since todo', 'c done', 'd todo', 'e todo']);
});

test('a task that was edited after a restore until it has the lost version again is read anew', async () => {
  receiveTasks([...'ab'].map((id) => aTask(id, { version: 2, updatedAt: 20, name: `${id} lost` })));
  reloadEverything();
  stored[0] = aTask('a', { version: 2, updatedAt: 30, name: 'a edited since' });
  // Watching a task raises only its version.
  stored[1] = aTask('b', { version: 2, name: 'b watched since' });

  await loadToTheEnd();

  expect(known()).toEqual(['a edited since todo', 'b watched since todo', 'c todo', 'd todo', 'e todo']);
  expect(sentWhole).toEqual(['a', 'b']);
});

test('an edit after a restore holds when its event overtakes the answer to the reload', async () => {
  receiveTasks([aTask('a', { version: 3, updatedAt: 20, name: 'a lost' })]);
  reloadEverything();

  const reload = loadList({ ...query, filters: {} });
  receiveTasks([aTask('a', { version: 2, updatedAt: 30, name: 'a edited since' })]);
  await reload;

  expect(known()).toContain('a edited since todo');
});

test('an answer that lags behind an event takes no task back', async () => {
  receiveTasks([aTask('a', { version: 2, name: 'a renamed' })]);

  await loadList({ ...query, filters: {} });

  expect(sentWhole).toContain('a');
  expect(known()).toContain('a renamed todo');
});

test('tasks that do not fit one answer are asked for again, and not taken for gone', async () => {
  stored = stored.map((task) => ({ ...task, version: 2, status: 'done' }));

  await revalidate([...'abcde']);

  expect(known()).toEqual([...'abcde'].map((name) => `${name} done`));
});
