import { setTimeout } from 'node:timers/promises';
import { PROCESSES } from '../../e2e/support/system';
import { type Contender, JOBS, type Jobs, tasklane } from '../contenders';
import { CONNECTIONS } from '../jobs';
import { combine, saturate, type Job, type Result } from '../load';
import type { Part, Plan } from '../plan';
import { row, table } from '../report';
import { cpu, machineCpu, memory } from '../usage';

const QUIET_CHECK_MS = 250;
const MOST_QUIET_CHECKS = 20;

/** What is measured of one contender in one job. */
interface Run {
  name: string;
  contender: Contender;
  job: Job;
  /** The rate in the job's first round, which for the first job is also the server's first. */
  cold: number;
  rounds: Result[];
  /** Processor time over all rounds: the machine's, then that of each of a Tasklane's processes. */
  used: number[];
  resident: number;
}

/** Each job at full load, for Tasklane and each peer that has it, in turns. */
export const speed: Part = async (system, plan, peers) => {
  const others: Contender[] = [];
  try {
    for (const peer of peers) others.push(await peer.seed());
    const contenders = [await tasklane('Tasklane', system, plan.warmUp > 0), ...others];
    const runs: Run[] = [];
    for (const [kind, name] of Object.entries(JOBS)) {
      const ofKind = contenders.flatMap((contender) => {
        const job = contender.jobs[kind as keyof Jobs];
        return job ? [{ name, contender, job, cold: NaN, rounds: [], used: [], resident: 0 }] : [];
      });
      if (plan.warmUp) await warmUp(ofKind, plan);
      await inTurns(ofKind, plan);
      runs.push(...ofKind);
    }
    print(runs);
  } finally {
    for (const { system: another } of others) await another?.destroy();
  }
};

/**
 * A JVM compiles each job's code only once that job runs. The page also has the code that all jobs share, and the joins
 * are the first to put auth-service under load.
 */
async function warmUp(runs: Run[], plan: Plan) {
  for (const run of runs) {
    const { system, jobs } = run.contender;
    const onJvm = [jobs.page, jobs.joined].includes(run.job) ? plan.warmUp : plan.warmUp / 3;
    await backgroundWork();
    run.cold = (await saturate(run.job, CONNECTIONS, plan.round)).rate;
    await saturate(run.job, CONNECTIONS, system && !system.isNative ? onJvm : plan.round);
  }
}

async function inTurns(runs: Run[], plan: Plan) {
  for (let round = 0; round < plan.rounds; round++) {
    for (const run of runs) {
      const { system, pids } = run.contender;
      const used = () => [machineCpu(), ...(system ? PROCESSES.map((name) => cpu(system.pid(name))) : [])];
      const before = used();
      run.rounds.push(await saturate(run.job, CONNECTIONS, plan.round));
      if (plan.warmUp) await backgroundWork();
      run.used = used().map((now, i) => (run.used[i] ?? 0) + now - (before[i] ?? 0));
      run.resident = memory(...pids);
    }
  }
}

/** Waits until under half a core is busy, so that one server's webhooks do not slow the next one's turn. */
async function backgroundWork() {
  for (let checks = 0; checks < MOST_QUIET_CHECKS; checks++) {
    const before = machineCpu();
    await setTimeout(QUIET_CHECK_MS);
    if (machineCpu() - before < QUIET_CHECK_MS / 2) return;
  }
}

function print(runs: Run[]) {
  const perAnswer = ({ used, rounds }: Run) => used.map((ms) => ms / combine(rounds).requests);

  table(
    'Job',
    'Server',
    'Right answers a second',
    'In the first round',
    'p50 (ms)',
    'p99 (ms)',
    'Wrong',
    'CPU an answer (ms)',
    'Memory (MB)',
  );
  for (const run of runs) {
    const { rate, p50, p99, wrong } = combine(run.rounds);
    row(run.name, run.contender.name, rate, run.cold, p50, p99, wrong, ...perAnswer(run).slice(0, 1), run.resident);
  }

  table('CPU an answer (ms)', 'Server', ...PROCESSES);
  for (const run of runs.filter(({ contender }) => contender.system))
    row(run.name, run.contender.name, ...perAnswer(run).slice(1));
}
