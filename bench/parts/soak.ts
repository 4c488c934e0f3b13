import { teamJobs } from '../contenders';
import { basics, CONNECTIONS, SMALL } from '../jobs';
import { saturate } from '../load';
import type { Part } from '../plan';
import { row, table } from '../report';
import { sum } from '../statistics';
import { seedTeam } from '../team';
import { anonymousMemory, memory, SERVICES, servicesOf } from '../usage';

const SAMPLES = 10;

/** Memory while a team reads pages of each kind, and renames and creates tasks, all at full speed. */
export const soak: Part = async (system, plan) => {
  const team = await seedTeam(system, SMALL);
  const jobs = [...Object.values(teamJobs(team)), basics(team.owner).create];
  const connectionsEach = Math.ceil(CONNECTIONS / jobs.length);
  const seconds = Math.ceil(plan.soak / SAMPLES);
  table('After (s)', 'Answers a second', 'The services (MB)', 'Of that, anonymous', ...SERVICES, 'mongod');
  for (let elapsed = seconds; elapsed <= plan.soak; elapsed += seconds) {
    const results = await Promise.all(jobs.map((job) => saturate(job, connectionsEach, seconds)));
    row(
      elapsed,
      sum(results.map(({ rate }) => rate)),
      memory(...servicesOf(system)),
      anonymousMemory(...servicesOf(system)),
      ...[...SERVICES, 'mongod' as const].map((name) => memory(system.pid(name))),
    );
  }
};
