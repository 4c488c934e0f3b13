import { PROCESSES, type System } from '../../e2e/support/system';
import { basics, CONNECTIONS, seed, SMALL } from '../jobs';
import { atRate, combine, saturate, type Job, type Result } from '../load';
import type { Contender } from '../peers';
import type { Part, Plan } from '../plan';
import { row, table } from '../report';
import { cpu, machineCpu, memory, processesOf } from '../usage';

/** What is measured of one contender in one job. */
interface Run {
  contender: Contender;
  job: Job;
  /** The rate as the warm-up begins. */
  cold: number;
  rounds: Result[];
  /** Processor time over all rounds: the machine's, then that of each of Tasklane's processes. */
  used: number[];
  resident: number;
  paced: Result[];
}

/** The four basic jobs, for Tasklane and each peer in turn. */
export const speed: Part = async (system, plan, peers) => {
  const contenders = [{ name: 'Tasklane', jobs: basics(await seed(system, SMALL)), pids: processesOf(system) }];
  for (const peer of peers) contenders.push(await peer());

  const runs: Run[] = [];
  // Creating comes last, so that the others run on exactly the seeded tasks.
  for (const kind of ['list', 'read', 'rename', 'create'] as const) {
    const ofKind = contenders.map((contender) => ({
      contender,
      job: contender.jobs[kind],
      cold: NaN,
      rounds: [],
      used: [],
      resident: 0,
      paced: [],
    }));
    await inTurns(system, ofKind, plan);
    runs.push(...ofKind);
  }
  print(runs, plan);
};

async function inTurns(system: System, runs: Run[], plan: Plan) {
  for (const run of runs) {
    run.cold = (await saturate(run.job, CONNECTIONS, plan.round)).rate;
    if (plan.warmUp) await saturate(run.job, CONNECTIONS, plan.warmUp);
  }
  const used = () => [machineCpu(), ...PROCESSES.map((name) => cpu(system.pid(name)))];
  for (let round = 0; round < plan.rounds; round++) {
    for (const run of runs) {
      const before = used();
      run.rounds.push(await saturate(run.job, CONNECTIONS, plan.round));
      run.used = used().map((now, i) => (run.used[i] ?? 0) + now - (before[i] ?? 0));
      run.resident = memory(...run.contender.pids);
    }
  }
  for (const rate of plan.fixedRates) {
    for (const run of runs) run.paced.push(await atRate(run.job, rate, plan.round * 2));
  }
}

function print(runs: Run[], { fixedRates }: Plan) {
  const perAnswer = ({ used, rounds }: Run) => used.map((ms) => ms / combine(rounds).requests);

  table(
    'Job',
    'Server',
    'Right answers a second',
    'When cold',
    'p50 (ms)',
    'p99 (ms)',
    'Wrong',
    'CPU an answer (ms)',
    'Memory (MB)',
  );
  for (const run of runs) {
    const { rate, p50, p99, wrong } = combine(run.rounds);
    row(run.job.name, run.contender.name, rate, run.cold, p50, p99, wrong, ...perAnswer(run).slice(0, 1), run.resident);
  }

  if (fixedRates.length) {
    table('Job', 'Server', ...fixedRates.flatMap((rate) => [`p50 at ${rate} a second (ms)`, 'p99', 'Wrong']));
    for (const { job, contender, paced } of runs) {
      row(job.name, contender.name, ...paced.flatMap(({ p50, p99, wrong }) => [p50, p99, wrong]));
    }
  }

  table('CPU an answer (ms)', ...PROCESSES);
  for (const run of runs.filter(({ job }) => !job.isPeer)) row(run.job.name, ...perAnswer(run).slice(1));
}
