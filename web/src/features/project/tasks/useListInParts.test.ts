import 'fake-indexeddb/auto';
import { act, renderHook, waitFor } from '@testing-library/react';
import { useEffect } from 'react';
import { beforeEach, expect, test } from 'vitest';
import { reloadEverything } from '@/shared/api/connection';
import { setToken } from '@/shared/api/token';
import { useLists } from '@/shared/offline/lists';
import { useReplica } from '@/shared/offline/replica';
import { jwt } from '@/shared/testing/gateway';
import { scriptTaskQueries } from '@/shared/testing/taskQueries';
import { aTask } from '@/shared/testing/tasks';
import { type Task, useTaskList } from '@/shared/work';
import type { Part } from './parts';
import { useListInParts } from './useListInParts';

const PAGE = 2;
const sortBy = { field: 'name', method: 'asc' } as const;
const order: Part[] = [
  { filters: { status: ['todo'] }, sortBy },
  { filters: { status: ['done'] }, sortBy },
];

let stored: Task[];

beforeEach(() => {
  useLists.setState({}, true);
  useReplica.setState({ tasks: new Map() });
  setToken(jwt('ann', 'acme'));

  stored = [...'bcdef'].map((name) => aTask(name));
  stored.push(aTask('a', { status: 'done' }));
  scriptTaskQueries(() => stored, PAGE);
});

/** Reads on until so many rows have no gaps, as a view does. Its own first page is of the last two names. */
function show(rows: number, filters = {}) {
  const { result } = renderHook(() => {
    const list = useListInParts(useTaskList({ filters, sortBy: { field: 'name', method: 'desc' } }), order)!;
    const { readCount, hasMore, isLoadingMore, loadMore } = list;
    useEffect(() => {
      if (readCount < rows && hasMore && !isLoadingMore) loadMore();
    }, [readCount, hasMore, isLoadingMore, loadMore]);
    return list;
  });
  return () => result.current.tasks.map(({ name }) => name).join('');
}

test('tasks that are known from another order do not keep the gap before them from being read', async () => {
  const names = show(3);

  await waitFor(() => expect(names()).toBe('bcdef'));
});

test('after a reconnect, a part that was read to its end is read again', async () => {
  const names = show(Infinity);
  await waitFor(() => expect(names()).toBe('bcdefa'));

  stored.push(aTask('dd'));
  act(reloadEverything);

  await waitFor(() => expect(names()).toBe('bcdddefa'));
});

test('tasks that a search finds by their comments show from every part', async () => {
  const names = show(Infinity, { search: 'mentioned' });

  await waitFor(() => expect(names()).toBe('bcdefa'));
});
