import 'fake-indexeddb/auto';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { setToken } from '@/shared/api/token';
import { failure, jwt, scriptGateway } from '@/shared/testing/gateway';
import { aTask } from '@/shared/testing/tasks';
import { addComment, enqueue, updateTask } from '@/shared/work/commands';
import { useQueue, waitingFor, wipeQueue } from './queue';
import { useReplica } from './replica';
import { startSender } from './sender';
import { useView } from './view';

vi.mock('@/shared/api/backoff', () => ({
  backoff: () => 0,
  pause: () => new Promise((resolve) => setTimeout(resolve)),
}));

const owner = { userId: 'ann', orgId: 'acme' };
const saved = { data: { task: aTask('t') } };

let gateway: ReturnType<typeof scriptGateway>;
let sender: AbortController;

const sent = () => gateway.graphql.mock.calls.map(([request]) => request.variables.data);
const refusals = () => useQueue.getState().edits.map(({ refusal }) => refusal?.code);

async function drain() {
  startSender(owner, sender.signal);
  await vi.waitFor(() => expect(waitingFor(owner)).toEqual([]), 5000);
}

beforeEach(async () => {
  await wipeQueue();
  gateway = scriptGateway();
  gateway.graphql.mockReturnValue(saved);
  sender = new AbortController();
  setToken(jwt('ann', 'acme'));
});

afterEach(() => {
  sender.abort();
  vi.restoreAllMocks();
});

test('an edit is repeated under one id for as long as the fault is temporary, and the next one waits', async () => {
  for (let round = 0; round < 5; round++) {
    gateway.graphql.mockRejectedValueOnce(new TypeError('Failed to fetch'));
    gateway.graphql.mockReturnValueOnce(failure('unavailable')).mockReturnValueOnce(failure('rateLimited'));
  }
  updateTask('t', { name: 'first' });
  updateTask('t', { name: 'second' });
  await drain();

  expect(sent().map(({ name }) => name)).toEqual([...Array(16).fill('first'), 'second']);
  expect(new Set(sent().map(({ mutationId }) => mutationId)).size).toBe(2);
  expect(refusals()).toEqual([]);
});

test('an edit of many tasks is waited for longer than the server works on it, and an ordinary one is not', async () => {
  const timeout = vi.spyOn(AbortSignal, 'timeout');
  const waits: Record<string, unknown> = {};
  gateway.graphql.mockImplementation(({ operationName }) => {
    waits[operationName] = timeout.mock.lastCall?.[0];
    return { data: { ...saved.data, deleteLabel: true, getLabels: [] } };
  });
  updateTask('t', { name: 'quick' });
  enqueue({ kind: 'deleteLabel', label: 'on many tasks' });
  await drain();

  expect(waits).toMatchObject({ UpdateTask: 30_000, DeleteLabel: 65_000 });
});

test('an edit that always makes the server fail is handed back, and the next one is sent', async () => {
  gateway.graphql.mockImplementation(({ variables }) =>
    variables.data.name === 'poison' ? failure('somethingWentWrong') : saved,
  );
  updateTask('t', { name: 'poison' });
  updateTask('t', { name: 'fine' });
  await drain();

  expect(refusals()).toEqual(['somethingWentWrong']);
  expect(sent().at(-1)).toMatchObject({ name: 'fine' });
});

test('a conflict on the description does not take the other fields of the edit with it', async () => {
  gateway.graphql.mockImplementation(({ variables }) => (variables.data.description ? failure('conflict') : saved));
  updateTask('t', { name: 'renamed', description: 'mine', previousDescription: 'old' });
  await drain();

  expect(sent()).toMatchObject([{ name: 'renamed' }, { description: 'mine', previousDescription: 'old' }]);
  expect(refusals()).toEqual(['conflict']);
});

test('an edit that storage has no room for is still sent', async () => {
  const put = vi.spyOn(IDBObjectStore.prototype, 'put').mockImplementation(() => {
    throw new DOMException('full', 'QuotaExceededError');
  });
  updateTask('t', { name: 'kept in memory' });
  await drain();

  expect(put).toHaveBeenCalled();
  expect(sent()).toMatchObject([{ name: 'kept in memory' }]);
});

test('a comment that is stored is not reported as refused because reading it back fails', async () => {
  gateway.graphql.mockImplementation(({ operationName }) =>
    operationName === 'AddComment' ? { data: { addComment: { _id: 'c' } } } : failure('invalidInput'),
  );
  addComment('t', 'stored');
  await drain();

  expect(sent()[0]).toMatchObject({ text: 'stored' });
  expect(refusals()).toEqual([]);
});

test('an edit that always makes the app itself fail is handed back, and the next one is sent', async () => {
  vi.spyOn(BroadcastChannel.prototype, 'postMessage').mockImplementation(
    ({ task }) => task?.name === 'poison' && task.missing(),
  );
  gateway.graphql.mockImplementation(({ variables }) => ({
    data: { task: aTask('t', { name: variables.data.name }) },
  }));
  updateTask('t', { name: 'poison' });
  updateTask('t', { name: 'fine' });
  await drain();

  expect(refusals()).toEqual(['somethingWentWrong']);
  expect(sent().at(-1)).toMatchObject({ name: 'fine' });
});

test("a newer release's edit stays in the queue, with those behind it, and spoils no task", async () => {
  useReplica.setState({ tasks: new Map([['t', aTask('t')]]) });
  updateTask('t', { name: 'before' });
  enqueue({ kind: 'fromTheFuture', taskId: 't' });
  updateTask('t', { name: 'after' });
  const getAll = vi.spyOn(IDBObjectStore.prototype, 'getAll');
  startSender(owner, sender.signal);
  await vi.waitFor(() => expect(getAll.mock.calls.length).toBeGreaterThan(10));

  expect(sent()).toMatchObject([{ name: 'before' }]);
  expect(waitingFor(owner).map(({ edit }) => edit.kind)).toEqual(['fromTheFuture', 'updateTask']);
  expect(useView.getState().tasks.get('t')).toMatchObject({ name: 'after', status: 'todo' });
});
