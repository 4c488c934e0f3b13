import { basics, CONNECTIONS, seed, SMALL } from '../jobs';
import { saturate } from '../load';
import type { Part } from '../plan';
import { row, table } from '../report';
import { sum } from '../statistics';
import { anonymousMemory, memory, processesOf, SERVICES, servicesOf } from '../usage';

const SAMPLES = 10;

/** Memory while the four basic jobs run at once, at full speed. */
export const soak: Part = async (system, plan) => {
  const user = await seed(system, SMALL);
  const seconds = Math.ceil(plan.soak / SAMPLES);
  table(
    'After (s)',
    'Answers a second',
    'Memory with the launcher (MB)',
    ...SERVICES,
    'mongod',
    "The services' anonymous part",
  );
  for (let elapsed = seconds; elapsed <= plan.soak; elapsed += seconds) {
    const results = await Promise.all(
      Object.values(basics(user)).map((job) => saturate(job, CONNECTIONS / 4, seconds)),
    );
    row(
      elapsed,
      sum(results.map(({ rate }) => rate)),
      memory(...processesOf(system)),
      ...[...SERVICES, 'mongod' as const].map((name) => memory(system.pid(name))),
      anonymousMemory(...servicesOf(system)),
    );
  }
};
