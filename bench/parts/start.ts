import { setTimeout } from 'node:timers/promises';
import { isHealthy, isOk, type System } from '../../e2e/support/system';
import { until } from '../../e2e/support/until';
import type { Part } from '../plan';
import { row, table } from '../report';
import { median } from '../statistics';
import { anonymousMemory, memory, processesOf, servicesOf } from '../usage';

/** A start on existing data, beside that of task-service alone. */
export const start: Part = async (system, plan) => {
  const [whole, alone, idle, services, anonymous]: number[][] = [[], [], [], [], []];
  for (let round = 0; round < plan.rounds; round++) {
    await system.stop();
    whole.push(await secondsOf(() => system.up()));
    await setTimeout(plan.round * 1000);
    idle.push(memory(...processesOf(system)));
    services.push(memory(...servicesOf(system)));
    anonymous.push(anonymousMemory(...servicesOf(system)));
    alone.push(await restartTaskService(system));
  }
  const [up, one] = [median(whole), median(alone)];
  table(
    'up, until healthy (s)',
    'task-service alone (s)',
    'Ratio',
    'Idle memory (MB)',
    'The services alone',
    'Of that, anonymous',
  );
  row(up, one, up / one, median(idle), median(services), median(anonymous));
};

/** From the moment the launcher replaces it until it says that it is ready. */
async function restartTaskService(system: System) {
  const isReady = () => isOk(`${system.managementUrl('task-service')}/health/ready`);
  await system.replace('task-service');
  const seconds = await secondsOf(() => until('task-service to be ready', isReady));
  await until('health', () => isHealthy(system.url));
  return seconds;
}

async function secondsOf(work: () => Promise<unknown>) {
  const began = performance.now();
  await work();
  return (performance.now() - began) / 1000;
}
