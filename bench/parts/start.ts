import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { isHealthy, type System } from '../../e2e/support/system';
import { until } from '../../e2e/support/until';
import { percentile } from '../load';
import type { Part } from '../plan';
import { row, table } from '../report';
import { memory, processesOf } from '../usage';

/** A start on existing data, beside that of task-service alone. */
export const start: Part = async (system, plan) => {
  const [whole, alone, idle] = [[], [], []] as [number[], number[], number[]];
  for (let round = 0; round < plan.rounds; round++) {
    await system.stop();
    whole.push(await secondsOf(() => system.up()));
    await setTimeout(plan.round * 1000);
    idle.push(memory(...processesOf(system)));
    alone.push(await restartTaskService(system));
  }
  const [up, one] = [percentile(whole, 0.5), percentile(alone, 0.5)];
  table('up, until healthy (s)', 'task-service alone (s)', 'Ratio', 'Idle memory (MB)');
  row(up, one, up / one, percentile(idle, 0.5));
};

/** From the moment the launcher replaces it until it says that it is ready. */
async function restartTaskService(system: System) {
  const port = readFileSync(join(system.data, 'run/task-service.management-port'), 'utf8').trim();
  const isReady = () =>
    fetch(`http://127.0.0.1:${port}/q/health/ready`).then(
      ({ ok }) => ok,
      () => false,
    );
  const pid = system.pid('task-service');
  process.kill(pid, 'SIGKILL');
  await until('task-service to be replaced', () => system.pid('task-service') !== pid);
  const seconds = await secondsOf(() => until('task-service to be ready', isReady));
  await until('health', () => isHealthy(system.url));
  return seconds;
}

async function secondsOf(work: () => Promise<unknown>) {
  const began = performance.now();
  await work();
  return (performance.now() - began) / 1000;
}
