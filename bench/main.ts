import { parseArgs } from 'node:util';
import { User } from '../e2e/support/api';
import { unpack } from '../e2e/support/setup';
import { System } from '../e2e/support/system';
import { BASIC, READ_ONE, seed, views } from './jobs';
import { measureLive } from './live';
import { cpu, load, memory, type Job } from './measure';

const { short } = parseArgs({ options: { short: { type: 'boolean' } } }).values;
/** The short form is for checking answers. Its figures mean nothing. */
const SIZE = short
  ? { warmUp: 0, round: 1, rounds: 1, large: 2_000, organizations: 3 }
  : { warmUp: 5, round: 5, rounds: 2, large: 100_000, organizations: 100 };
const SMALL = 1_000;
const CONNECTIONS = 32;

const failed: string[] = [];
let checked = 0;
const row = (...cells: (string | number)[]) =>
  console.log(
    `| ${cells.map((cell) => (typeof cell === 'string' ? cell : cell.toFixed(cell < 100 && cell % 1 ? 2 : 0))).join(' | ')} |`,
  );

function table(...heads: string[]) {
  console.log();
  row(...heads);
  row(...heads.map(() => '---'));
}

function check(name: string, isRight: boolean) {
  checked++;
  if (!isRight) failed.push(name);
}

async function run(user: User, job: Job, connections: number, seconds: number) {
  const result = await load(user, job, connections, seconds, SMALL);
  check(job.name, result.wrong === 0 && result.requests > 0);
  return result;
}

async function basics(system: System) {
  const practice = await seed(system, SMALL);
  for (const job of BASIC) await run(practice, job, CONNECTIONS, SIZE.warmUp + 2);
  const user = await seed(system, SMALL);
  table(
    `Job (${CONNECTIONS} connections)`,
    'Answers a second',
    'p50 (ms)',
    'p99 (ms)',
    'Wrong',
    'CPU an answer (ms)',
    'Memory (MB)',
  );
  for (const job of BASIC) {
    const before = cpu(system);
    const { rate, p50, p99, wrong, requests } = await run(user, job, CONNECTIONS, SIZE.round * SIZE.rounds + 1);
    row(job.name, rate, p50, p99, wrong, (cpu(system) - before) / requests, memory(system));
  }
  return user;
}

async function duringSignIns(user: User) {
  const alone = await run(user, READ_ONE, CONNECTIONS, SIZE.round + 1);
  let signingIn = true;
  const clients = Array.from({ length: 20 }, async () => {
    while (signingIn) await user.signIn();
  });
  const crowded = await run(user, READ_ONE, CONNECTIONS, SIZE.round + 1);
  signingIn = false;
  await Promise.all(clients);
  table('Reads a second', 'While 20 clients sign in', 'Share');
  row(alone.rate, crowded.rate, crowded.rate / alone.rate);
}

async function atSize(system: System) {
  const [small, large] = [await seed(system, SMALL), await seed(system, SIZE.large)];
  const largeViews = await views(large, SIZE.large);
  table('View (1 connection)', `p50 at ${SMALL} tasks (ms)`, `p50 at ${SIZE.large} (ms)`, 'Ratio');
  for (const [i, job] of (await views(small, SMALL)).entries()) {
    let [few, many] = [0, 0];
    // In turns, keeping the last, so that both are equally warm.
    for (let round = 0; round < SIZE.rounds; round++) {
      few = (await run(small, job, 1, 1)).p50;
      many = (await run(large, largeViews[i] ?? job, 1, 1)).p50;
    }
    row(job.name, few, many, many / few);
  }
}

async function live(system: System) {
  const owners = [];
  while (owners.length < SIZE.organizations) owners.push(await User.signUp(system));
  if (!short) await measureLive(owners, SIZE.warmUp);
  const { subscribers, write, event, missing } = await measureLive(owners, SIZE.round * SIZE.rounds);
  check('live', missing === 0);
  table('Subscribers', 'p99 of the write (ms)', 'p99 of its event (ms)', 'Missing');
  row(subscribers, write, event, missing);
}

const removePackage = unpack();
const system = await System.start();
try {
  if (!short) {
    await system.stop();
    const start = performance.now();
    await system.up();
    table('Second start (s)', 'Idle memory (MB)');
    row((performance.now() - start) / 1000, memory(system));
  }
  await duringSignIns(await basics(system));
  await atSize(system);
  await live(system);
} finally {
  await system.destroy();
  removePackage();
}
console.log(
  `\n${failed.map((name) => `Wrong answers: ${name}\n`).join('')}bench: ${checked - failed.length} passed, ${failed.length} failed`,
);
process.exit(failed.length ? 1 : 0);
