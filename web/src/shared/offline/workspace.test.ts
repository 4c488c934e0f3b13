import 'fake-indexeddb/auto';
import { setMaxListeners } from 'node:events';
import { expect, onTestFinished, test, vi } from 'vitest';
import { setToken } from '@/shared/api/token';
import { failure, jwt, scriptGateway } from '@/shared/testing/gateway';
import { aTask } from '@/shared/testing/tasks';
import { TASK_SHAPE, useReplica } from './replica';
import { openWorkspace } from './workspace';

vi.mock('./live');

const owner = { userId: 'ann', orgId: 'acme' };

test('a task from another tab is taken only if that tab has the same owner and asks for the same fields', async () => {
  scriptGateway().graphql.mockReturnValue(failure('forbidden'));
  setToken(jwt('ann', 'acme'));
  const page = new AbortController();
  setMaxListeners(0, page.signal);
  const otherTab = new BroadcastChannel('tasklane');
  onTestFinished(() => {
    page.abort();
    otherTab.close();
  });
  await openWorkspace(owner, page.signal);

  const stored = { kind: 'taskStored', owner, shape: TASK_SHAPE };
  otherTab.postMessage({ ...stored, task: aTask('without a shape'), shape: undefined });
  otherTab.postMessage({ ...stored, task: aTask('of other fields'), shape: 'fragment Task on Task { _id }' });
  otherTab.postMessage({ ...stored, task: aTask('of another team'), owner: { ...owner, orgId: 'other' } });
  otherTab.postMessage({ ...stored, task: aTask('taken') });

  await vi.waitUntil(() => useReplica.getState().tasks.has('taken'), 5000);
  expect([...useReplica.getState().tasks.keys()]).toEqual(['taken']);
});
