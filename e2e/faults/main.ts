import assert from 'node:assert/strict';
import { mkdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { isDeepStrictEqual, parseArgs } from 'node:util';
import { newAddress, User } from '../support/api';
import { Mailbox } from '../support/mail';
import { Receiver } from '../support/receiver';
import { unpack } from '../support/setup';
import { freePort, isHealthy, tasklane } from '../support/system';
import { until } from '../support/until';
import { Cluster } from './cluster';
import { faultsOn } from './faults';
import { MailServer } from './mailServer';
import { Subscriber, TASK } from './subscriber';
import { eventKeys, SERIES, Tally, Traffic, WRITES_A_TASK, WRITTEN } from './traffic';

const RECOVER_WITHIN = 30_000;

const { short, only } = parseArgs({ options: { short: { type: 'boolean' }, only: { type: 'string' } } }).values;
const removePackage = process.env.TASKLANE_E2E_HOME ? undefined : unpack();
const cluster = new Cluster();
const mailbox = new Mailbox(join(cluster.folder, 'mail'));
mkdirSync(mailbox.folder);
const mailServer = new MailServer(await freePort(), mailbox);
await mailServer.start();

console.log(`Starting two replicas of every service and three mongods. Logs: ${cluster.folder}`);
await cluster.start(tasklane(['which-mongod']).stdout.trim(), mailServer.port);
const gateways = cluster.services.gateway;
const areHealthy = async () =>
  (await Promise.all(gateways.map(({ address }) => isHealthy(`http://${address}`)))).every(Boolean);
await until('health', areHealthy, 90_000);
const user = await User.signUp({ url: `http://${gateways[0]!.address}`, mail: mailbox });
const receiver = await (await Receiver.start()).subscribe(user);
const traffic = new Traffic(user, gateways);
const subscribers = gateways.map((gateway) => new Subscriber(traffic.client(gateway)));
const server = traffic.client(gateways[0]!);

let slowestRecovery = 0;

async function recovery() {
  const began = Date.now();
  const inTime = (what: string, ask: () => unknown) =>
    until(`${what} to work again`, ask, began + RECOVER_WITHIN - Date.now());
  const rounds = [...traffic.rounds];
  await inTime('every writer', () => traffic.rounds.every((count, writer) => count > rounds[writer]!));
  const heard = subscribers.map(({ heardOf }) => heardOf.size);
  await inTime('live changes', () => subscribers.every(({ heardOf }, index) => heardOf.size > heard[index]!));
  const email = newAddress();
  await inTime('signing up', () => server.mutate('signUp', { email }).catch(() => false));
  await inTime('mail', async () => (await mailbox.all(email)).length);
  await inTime('health', areHealthy);
  slowestRecovery = Math.max(slowestRecovery, Date.now() - began);
}

const faults = faultsOn({ cluster, traffic, mailServer, recovery }).filter(({ name, inShortForm }) =>
  only ? name.includes(only) : inShortForm || !short,
);
assert.notEqual(faults.length, 0, `No fault's name holds "${only}"`);
const violations: string[] = [];
const timesOfRepeats: [from: number, to: number][] = [];
console.log('| Fault | In flight | Succeeded | `unavailable` | Broke | Abandoned | Longest (ms) | Recovery (s) |');
console.log(`|${' --- |'.repeat(8)}`);
await recovery();
for (const { name, mayFail, mayRepeatMail, cause } of faults) {
  const tally = (traffic.tally = new Tally());
  const inFlight = await until('a busy moment', () => traffic.inFlight >= 6 && traffic.inFlight);
  const began = Date.now();
  slowestRecovery = 0;
  await cause();
  await recovery();
  receiver.events();
  // A mail that arrived just before the fault may not have been noted yet.
  if (mayRepeatMail) timesOfRepeats.push([began - 2_000, Date.now()]);
  const { ok, unavailable, broken, abandoned, longest, wrong } = tally;
  console.log(
    `| ${[name, inFlight, ok, unavailable, broken, abandoned, longest, (slowestRecovery / 1000).toFixed(1)].join(' | ')} |`,
  );
  violations.push(...wrong.map((answer) => `${name}: ${answer}`));
  if (!mayFail && unavailable + broken > 0) violations.push(`${name}: requests failed`);
  if (!short && longest > 10_000) violations.push(`${name}: an answer took over 10 s`);
}

await traffic.stop();
const stored = await server.tasks(`${TASK} comments(limit: 5) { text }`);
const plain = stored.filter(({ name }) => !name.startsWith(SERIES));
assert.deepEqual(
  plain.filter(({ _id, ...task }) => !traffic.written.has(_id) || !isDeepStrictEqual(task, WRITTEN)),
  [],
  'Every acknowledged write is there exactly once',
);
assert.equal(plain.length, traffic.written.size, 'Every acknowledged task is there');
const expected = new Map(stored.map(({ comments, ...task }) => [task._id, task]));
await until('every subscriber to equal the server', () =>
  subscribers.every(({ copy }) => isDeepStrictEqual(copy, expected)),
);
for (const subscriber of subscribers) subscriber.isStopped = true;

// A replica that was killed keeps the webhook's lease for 30 s.
await until(
  'the webhook to be told of every acknowledged change',
  () => {
    const told = new Set(receiver.events().flatMap(eventKeys));
    return traffic.announced.every((key) => told.has(key));
  },
  180_000,
);

for (const address of traffic.mailed) await mailbox.take(address);
const mails = (await mailbox.all()).sort((a, b) => a.arrivedAt - b.arrivedAt);
const repeated = mails.filter((mail, index) =>
  mails.slice(index + 1).some(({ messageId }) => messageId === mail.messageId),
);
for (const { to, arrivedAt } of repeated) {
  if (!timesOfRepeats.some(([from, until]) => from <= arrivedAt && arrivedAt <= until))
    violations.push(`The mail to ${to} came twice`);
}
assert.deepEqual(violations, []);

console.log(
  `${plain.length * WRITES_A_TASK} acknowledged writes are stored once, and ${subscribers.length} subscribers equal the server.`,
);
const repeats =
  receiver.deliveries.length - new Set(receiver.deliveries.map(({ headers }) => headers['webhook-id'])).size;
console.log(`${receiver.deliveries.length} webhook deliveries were verified, of which ${repeats} were a repeat.`);
console.log(`${mails.length} mails arrived, of which ${repeated.length} were a second copy.`);
console.log(`faults: ${faults.length} passed, 0 failed`);
await cluster.stop();
rmSync(cluster.folder, { recursive: true });
removePackage?.();
process.exit();
