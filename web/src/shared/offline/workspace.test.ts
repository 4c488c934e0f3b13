import 'fake-indexeddb/auto';
import { setMaxListeners } from 'node:events';
import { beforeEach, expect, onTestFinished, test, vi } from 'vitest';
import { setToken } from '@/shared/api/token';
import { failure, jwt, scriptGateway } from '@/shared/testing/gateway';
import { aTask } from '@/shared/testing/tasks';
import { stayLive } from './live';
import { storeTasks, TASK_SHAPE, useReplica } from './replica';
import { openWorkspace } from './workspace';

vi.mock('./live');

const owner = { userId: 'ann', orgId: 'acme' };

const heldIds = () => [...useReplica.getState().tasks.keys()];
const hear = (change) => vi.mocked(stayLive).mock.lastCall[2](change);

beforeEach(async () => {
  scriptGateway().graphql.mockReturnValue(failure('forbidden'));
  setToken(jwt('ann', 'acme'));
  const page = new AbortController();
  setMaxListeners(0, page.signal);
  await openWorkspace(owner, page.signal);
  return () => page.abort();
});

test('a task from another tab is taken only if that tab has the same owner and asks for the same fields', async () => {
  const otherTab = new BroadcastChannel('tasklane');
  onTestFinished(() => otherTab.close());

  const stored = { kind: 'taskStored', owner, shape: TASK_SHAPE };
  otherTab.postMessage({ ...stored, task: aTask('without a shape'), shape: undefined });
  otherTab.postMessage({ ...stored, task: aTask('of other fields'), shape: 'fragment Task on Task { _id }' });
  otherTab.postMessage({ ...stored, task: aTask('of another team'), owner: { ...owner, orgId: 'other' } });
  otherTab.postMessage({ ...stored, task: aTask('taken') });

  await vi.waitUntil(() => useReplica.getState().tasks.has('taken'), 5000);
  expect(heldIds()).toEqual(['taken']);
});

test('of the events that are gathered for one task, the last says whether it is in sight', async () => {
  hear({ kind: 'task', task: aTask('gone') });
  hear({ kind: 'removed', taskId: 'gone' });
  hear({ kind: 'removed', taskId: 'back' });
  hear({ kind: 'task', task: aTask('back') });

  await vi.waitUntil(() => heldIds().length > 0, 5000);
  expect(heldIds()).toEqual(['back']);
});

test('a task that was removed just before a ready is gone before the reloads begin', () => {
  storeTasks([aTask('gone'), aTask('kept')]);

  hear({ kind: 'removed', taskId: 'gone' });
  hear({ kind: 'ready' });

  expect(heldIds()).toEqual(['kept']);
});
