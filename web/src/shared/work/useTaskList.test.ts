import 'fake-indexeddb/auto';
import { act, renderHook, waitFor } from '@testing-library/react';
import { beforeEach, expect, onTestFinished, test } from 'vitest';
import { reloadEverything } from '@/shared/api/connection';
import { setToken } from '@/shared/api/token';
import { keepCacheBounded } from '@/shared/offline/eviction';
import { receiveTasks, useLists } from '@/shared/offline/lists';

import type { Task } from '@/shared/offline/model';
import { wipeQueue } from '@/shared/offline/queue';
import { useReplica } from '@/shared/offline/replica';
import { failure, jwt, scriptGateway } from '@/shared/testing/gateway';
import { scriptTaskQueries } from '@/shared/testing/taskQueries';
import { aTask } from '@/shared/testing/tasks';
import { createTask, moveTask } from './commands';
import { findTasks, useTaskList } from './useTaskList';
import { useTotal } from './useTotal';

const [a, b, c] = ['a', 'b', 'c'].map((id, index) => aTask(id, { position: `a${index}` }));
const page = (data: Task[], total = data.length) => ({
  data: { getTasks: { data, total, nextCursor: total > data.length ? 'more' : null } },
});

let gateway: ReturnType<typeof scriptGateway>;

function openColumn() {
  const { result } = renderHook(() => {
    const list = useTaskList({ filters: { status: ['todo'] }, sortBy: { field: 'position', method: 'asc' } });
    return { tasks: list.tasks, total: useTotal(list) };
  });
  const column = () => ({ names: result.current.tasks.map(({ name }) => name), total: result.current.total });
  return Object.assign(column, { loaded: () => waitFor(() => expect(useLists.getState()).not.toEqual({})) });
}

beforeEach(async () => {
  await wipeQueue();
  useLists.setState({}, true);
  useReplica.setState({ tasks: new Map() });
  gateway = scriptGateway();
  setToken(jwt('ann', 'acme'));
});

test('an answer that events have overtaken undoes none of them', async () => {
  gateway.graphql.mockImplementation(() => {
    act(() => receiveTasks([{ ...a, version: 2, name: 'renamed' }, { ...b, version: 2, deletedAt: 5 }, c]));
    return page([a, b]);
  });
  const column = openColumn();
  await column.loaded();

  expect(column()).toEqual({ names: ['renamed', 'c'], total: 2 });
});

test('the total of a partly loaded column follows events and waiting edits at once', async () => {
  gateway.graphql.mockReturnValue(page([a, b, c], 5000));
  const column = openColumn();
  await waitFor(() => expect(column().total).toBe(5000));

  act(() => receiveTasks([{ ...b, version: 2, status: 'done' }]));
  expect(column()).toEqual({ names: ['a', 'c'], total: 4999 });

  act(() => {
    createTask({ name: 'new' });
    moveTask('c', 'todo', null);
    moveTask('b', 'todo', 'c');
  });
  expect(column()).toEqual({ names: ['c', 'b', 'a', 'new'], total: 5001 });
});

test('a long list shows before it has been counted', async () => {
  gateway.graphql.mockImplementation(({ operationName }) =>
    operationName === 'TaskPage' ? page([a, b], 5000) : failure('unavailable'),
  );
  const column = openColumn();
  await column.loaded();

  expect(column()).toEqual({ names: ['a', 'b'], total: undefined });
});

test.each([
  ['invalidInput', 'invalidInput'],
  ['somethingWentWrong', undefined],
])('a further page that fails with %s is reported only if it will not be tried again', async (code, reported) => {
  gateway.graphql.mockReturnValueOnce(page([a, b], 5000)).mockReturnValue(failure(code));
  const { result } = renderHook(() => useTaskList({}));
  await waitFor(() => expect(result.current.hasMore).toBe(true));

  act(() => result.current.loadMore());
  await waitFor(() => expect(gateway.posts).toBeGreaterThan(reported ? 1 : 2), { timeout: 5_000 });

  await waitFor(() => expect(result.current.error?.code).toBe(reported));
  expect(result.current.tasks).toHaveLength(2);
});

test('a list whose total is not shown is never counted', async () => {
  gateway.graphql.mockReturnValue(page([a, b], 5000));
  const { result } = renderHook(() => useTaskList({}));
  await waitFor(() => expect(result.current.hasMore).toBe(true));

  expect(gateway.graphql.mock.calls.map(([{ operationName }]) => operationName)).toEqual(['TaskPage']);
});

test('cards that left the column while the stream was down go when it is back', async () => {
  gateway.graphql.mockReturnValue(page([a, b, c]));
  const column = openColumn();
  await column.loaded();

  const withoutPurged = { data: { kept: { data: [{ ...b, version: 2, status: 'done' }] }, trashed: { data: [] } } };
  gateway.graphql.mockImplementation(({ operationName }) =>
    operationName === 'VersionPage' ? page([a]) : withoutPurged,
  );
  act(reloadEverything);

  await waitFor(() => expect(column()).toEqual({ names: ['a'], total: 1 }));
});

test('the cache stays bounded while the app runs, and keeps what is shown or being edited', async () => {
  gateway.graphql.mockReturnValue(page([a]));
  const column = openColumn();
  await column.loaded();
  const app = new AbortController();
  onTestFinished(() => app.abort());
  keepCacheBounded(app.signal, 20);
  const done = (id: string, updatedAt: number) => aTask(id, { status: 'done', updatedAt });

  act(() => {
    receiveTasks([done('edited', 1)]);
    moveTask('edited', 'review', null);
    for (let n = 2; n < 200; n++) receiveTasks([done(`later ${n}`, n)]);
  });

  const kept = [...useReplica.getState().tasks.keys()];
  expect(kept.length).toBeLessThan(25);
  expect(kept).toEqual(expect.arrayContaining(['a', 'edited', 'later 199']));
});

test('a page that a reconnect overtakes is loaded again, but none of its tasks twice', async () => {
  let stored = [a];
  const { graphql, sentWhole } = scriptTaskQueries(() => stored, 100);
  const answer = graphql.getMockImplementation();
  graphql.mockImplementationOnce((request) => {
    const first = answer(request);
    stored = [a, b];
    act(reloadEverything);
    return first;
  });
  const column = openColumn();
  await waitFor(() => expect(column().names).toEqual(['a', 'b']));

  expect(sentWhole).toEqual(['a', 'b']);
  expect(graphql.mock.calls.map(([{ operationName }]) => operationName)).toEqual([
    'TaskPage',
    'VersionPage',
    'TasksById',
  ]);
});

test('a first page that hangs does not keep a reconnect from loading the list', { timeout: 15_000 }, async () => {
  const { graphql } = scriptTaskQueries(() => [a], 100);
  graphql.mockImplementationOnce(() => {
    act(reloadEverything);
    return new Promise(() => undefined);
  });
  const column = openColumn();

  await waitFor(() => expect(column().names).toEqual(['a']), { timeout: 10_000 });
});

test('a search that a reconnect overtakes leaves out a task that has gone meanwhile', async () => {
  act(() => receiveTasks([a, b]));
  gateway.graphql.mockReturnValue({ data: { kept: { data: [a] }, trashed: { data: [] } } });
  gateway.graphql.mockImplementationOnce(() => {
    act(reloadEverything);
    return page([a]);
  });

  expect((await findTasks({})).map(({ name }) => name)).toEqual(['a']);
});
