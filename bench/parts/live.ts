import { setTimeout } from 'node:timers/promises';
import { Client, User } from '../../e2e/support/api';
import { until } from '../../e2e/support/until';
import { appOperation } from '../documents';
import { inParallel } from '../jobs';
import type { Part } from '../plan';
import { check, row, table } from '../report';
import { percentile } from '../statistics';
import { cpu, liveHeap } from '../usage';

const WRITES_A_SECOND = 100;
const SUBSCRIBERS_EACH = 10;

/** Writes at a fixed rate, whatever the answers do, and times each write and its event at every open app. */
export const live: Part = async (system, plan) => {
  const owners: User[] = [];
  await inParallel(plan.liveOrganizations, async () => owners.push(await User.signUp(system)));

  let events: number[] = [];
  // A task is named for the moment at which its write was due.
  const onEvent = ({ task }: { task?: { name: string } }) => task && events.push(performance.now() - Number(task.name));
  const watches = [];
  for (const { token } of owners) {
    const watch = () => new Client(system, token).subscribe(appOperation('Changes'), onEvent);
    watches.push(...(await Promise.all(Array.from({ length: SUBSCRIBERS_EACH }, watch))));
  }

  async function measure(seconds: number) {
    events = [];
    const writes = await write(owners, seconds);
    const expected = writes.length * SUBSCRIBERS_EACH;
    await until('the events', () => events.length >= expected).catch(() => undefined);
    check('live', events.length === expected);
    return { writes, missing: expected - events.length };
  }

  if (plan.warmUp) await measure(plan.warmUp);
  const before = cpu(system.pid('gateway'));
  const { writes, missing } = await measure(plan.round * plan.rounds);
  const used = cpu(system.pid('gateway')) - before;
  const heap = liveHeap(system.pid('gateway'));
  await Promise.all(watches.map(({ stop }) => stop()));
  await setTimeout(1_000);
  const kilobytesEach = ((heap - liveHeap(system.pid('gateway'))) * 1024) / watches.length;
  const [written, heard] = [percentile(writes, 0.99), percentile(events, 0.99)];
  table(
    'Subscribers',
    'p99 of the write (ms)',
    'p99 of its event (ms)',
    'Ratio',
    'Missing',
    "The gateway's CPU an event (ms)",
    'Its heap a subscriber (kB)',
  );
  row(watches.length, written, heard, heard / written, missing, used / events.length, kilobytesEach);
};

/** How long each write took, from when it was due. */
async function write(owners: User[], seconds: number) {
  const start = performance.now();
  const writes = [];
  for (let n = 0; n < seconds * WRITES_A_SECOND; n++) {
    const due = start + (n * 1000) / WRITES_A_SECOND;
    await setTimeout(Math.max(0, due - performance.now()));
    const owner = owners[n % owners.length];
    if (owner)
      writes.push(owner.mutate('createTask', { name: String(due) }, '_id').then(() => performance.now() - due));
  }
  return Promise.all(writes);
}
