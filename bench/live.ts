import { setTimeout } from 'node:timers/promises';
import { Client, type User } from '../e2e/support/api';
import { until } from '../e2e/support/until';
import { percentile } from './measure';

const WRITES_A_SECOND = 100;
const SUBSCRIBERS_EACH = 10;

/** Writes at a fixed rate, whatever the answers do, and times each write and its event at every subscriber. */
export async function measureLive(owners: User[], seconds: number) {
  const dueAt = new Map<string, number>();
  const events: number[] = [];
  const writes: number[] = [];
  const watches = [];
  for (const owner of owners) {
    const onEvent = ({ task }: { task?: { name: string } }) =>
      task && events.push(performance.now() - (dueAt.get(task.name) ?? NaN));
    watches.push(
      ...(await Promise.all(
        Array.from({ length: SUBSCRIBERS_EACH }, () => new Client(owner.site, owner.token).watch(undefined, onEvent)),
      )),
    );
  }

  const start = performance.now();
  const sent = [];
  for (let n = 0; n < seconds * WRITES_A_SECOND; n++) {
    const due = start + (n * 1000) / WRITES_A_SECOND;
    await setTimeout(Math.max(0, due - performance.now()));
    dueAt.set(`Live ${n}`, due);
    sent.push(
      owners[n % owners.length]
        ?.mutate('createTask', { name: `Live ${n}` }, '_id')
        .then(() => writes.push(performance.now() - due)),
    );
  }
  await Promise.all(sent);
  const expected = sent.length * SUBSCRIBERS_EACH;
  await until('the events', () => events.length >= expected).catch(() => undefined);
  await Promise.all(watches.map(({ stop }) => stop()));
  return {
    subscribers: watches.length,
    write: percentile(writes, 0.99),
    event: percentile(events, 0.99),
    missing: expected - events.length,
  };
}
