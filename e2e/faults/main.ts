import assert from 'node:assert/strict';

import { mkdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { isDeepStrictEqual, parseArgs } from 'node:util';
import { User } from '../support/api';
import { Mailbox, serveSmtp } from '../support/mail';
import { unpack } from '../support/setup';
import { freePort, isHealthy, tasklane } from '../support/system';
import { until } from '../support/until';
import { Cluster, SERVICES, type Node } from './cluster';
import { Tally, TASK, Traffic } from './traffic';

interface Fault {
  name: string;
  /** Without this, no request may fail at all. */
  mayFail?: true;
  inShortForm?: boolean;
  cause: () => Promise<unknown>;
}

const { short } = parseArgs({ options: { short: { type: 'boolean' } } }).values;
const removePackage = unpack();
const cluster = new Cluster();
const mailbox = new Mailbox(join(cluster.folder, 'mail'));
mkdirSync(mailbox.folder);
const smtpPort = await freePort();
let stopSmtp = await serveSmtp(smtpPort, mailbox);

console.log(`Starting two replicas of every service and three mongods. Logs: ${cluster.folder}`);
await cluster.start(tasklane(['which-mongod']).stdout.trim(), smtpPort);
const gateways = cluster.services.gateway;
const allHealthy = () =>
  until(
    'health',
    async () => (await Promise.all(gateways.map(({ address }) => isHealthy(`http://${address}`)))).every(Boolean),
    90_000,
  );
await allHealthy();
const traffic = new Traffic(await User.signUp({ url: `http://${gateways[0]!.address}`, mail: mailbox }), gateways);

/** Lets this many more tasks be written. */
async function work(tasks = 6) {
  const goal = traffic.written.size + tasks;
  await until('work to go on', () => traffic.written.size >= goal, 120_000);
}

async function killFor(nodes: Node[], meanwhile = work) {
  await Promise.all(nodes.map((node) => node.end('SIGKILL')));
  await meanwhile();
  await Promise.all(nodes.map((node) => node.start()));
}

async function freeze(node: Node) {
  node.signal('SIGSTOP');
  // Long enough for calls to run into their deadline, and for keepalives to give the replica up.
  await setTimeout(20_000);
  node.signal('SIGCONT');
}

async function restartInTurn(nodes: Node[]) {
  for (const node of nodes) {
    // As Kubernetes does, which takes a pod out of its Service before it sends the signal.
    node.inRotation = false;
    await work(2);
    await node.end('SIGTERM');
    await node.start();
    await work();
  }
}

async function withoutAuthService() {
  traffic.usesAuth = false;
  await work();
  await killFor(cluster.services['auth-service']);
  await allHealthy();
  traffic.usesAuth = true;
}

async function withoutMailServer() {
  await stopSmtp();
  const goal = traffic.mailed.length + 2;
  await until('mail to pile up', () => traffic.mailed.length >= goal);
  stopSmtp = await serveSmtp(smtpPort, mailbox);
}

const FAULTS: Fault[] = [
  { name: 'none', inShortForm: true, cause: () => work(20) },
  ...SERVICES.map((name): Fault => ({
    name: `kill -9 one ${name}`,
    mayFail: true,
    inShortForm: name === 'task-service' || name === 'gateway',
    cause: () => killFor(cluster.services[name].slice(0, 1)),
  })),
  {
    name: 'SIGSTOP one task-service for 20 s',
    mayFail: true,
    cause: () => freeze(cluster.services['task-service'][1]!),
  },
  {
    name: 'SIGSTOP one auth-service for 20 s',
    mayFail: true,
    cause: () => freeze(cluster.services['auth-service'][1]!),
  },
  {
    name: 'kill -9 the MongoDB primary',
    mayFail: true,
    inShortForm: true,
    cause: async () => killFor([await cluster.primary()]),
  },
  { name: 'mail server down', inShortForm: true, cause: withoutMailServer },
  { name: 'both comms-services down', cause: () => killFor(cluster.services['comms-service']) },
  { name: 'both auth-services down (tasks only)', cause: withoutAuthService },
  { name: 'rolling restart of the services', cause: () => restartInTurn(Object.values(cluster.services).flat()) },
  { name: 'rolling restart of MongoDB', cause: () => restartInTurn(cluster.mongods) },
];

console.log('| Fault | Succeeded | `unavailable` | Connection broke | Longest (ms) |\n| --- | --- | --- | --- | --- |');
const faults = FAULTS.filter(({ inShortForm }) => inShortForm || !short);
const violations: string[] = [];
for (const { name, mayFail, cause } of faults) {
  const tally = (traffic.tally = new Tally());
  await cause();
  await allHealthy();
  await work();
  console.log(`| ${name} | ${tally.ok} | ${tally.unavailable} | ${tally.broken} | ${tally.longest} |`);
  violations.push(...tally.wrong.map((wrong) => `${name}: ${wrong}`));
  if (!mayFail && tally.unavailable + tally.broken > 0) violations.push(`${name}: requests failed`);
  if (!short && tally.longest > 10_000) violations.push(`${name}: an answer took over 10 s`);
}

await traffic.stopWriting();
const server = traffic.client(gateways[0]!);
const stored = await server.tasks(`${TASK} comments(limit: 5) { text }`);
assert.deepEqual(
  new Map(stored.map(({ _id, ...task }) => [_id, task])),
  new Map(
    [...traffic.written].map((id) => [
      id,
      { name: 'renamed', version: 3, commentCount: 1, comments: [{ text: 'once' }] },
    ]),
  ),
  'Every acknowledged write is there exactly once',
);
const expected = new Map((await server.tasks(TASK)).map((task) => [task._id, task]));
await until('every subscriber to equal the server', () =>
  traffic.copies.every((copy) => isDeepStrictEqual(copy, expected)),
);
traffic.stopWatching();
for (const address of traffic.mailed) await mailbox.take(address);
assert.deepEqual(violations, []);

console.log(
  `${stored.length * 3} acknowledged writes are stored once, ${traffic.mailed.length} mails arrived, ${traffic.copies.length} subscribers equal the server.`,
);
console.log(`faults: ${faults.length} passed, 0 failed`);
await cluster.stop();
rmSync(cluster.folder, { recursive: true });
removePackage();
process.exit();
