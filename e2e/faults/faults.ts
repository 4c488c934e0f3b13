import { setTimeout } from 'node:timers/promises';
import { until } from '../support/until';
import { type Cluster, type Node, SERVICES } from './cluster';
import type { MailServer } from './mailServer';
import type { Traffic } from './traffic';

export interface Fault {
  name: string;
  /** Without this, no request may fail at all. */
  mayFail?: true;
  /** It can cut a sender off between the server's taking a mail and the queue's noting that. */
  mayRepeatMail?: true;
  inShortForm?: boolean;
  cause: () => Promise<unknown>;
}

export interface Stage {
  cluster: Cluster;
  traffic: Traffic;
  mailServer: MailServer;
  /** Returns once writes, live changes, mail and health all work, and throws if that takes over 30 s. */
  recovery: () => Promise<unknown>;
}

export function faultsOn({ cluster, traffic, mailServer, recovery }: Stage): Fault[] {
  /** Lets this many more tasks be written. */
  async function work(tasks = 30) {
    const goal = traffic.written.size + tasks;
    await until('work to go on', () => traffic.written.size >= goal, 120_000);
  }

  const kill = (nodes: Node[]) => Promise.all(nodes.map((node) => node.end('SIGKILL')));
  const start = (nodes: Node[]) => Promise.all(nodes.map((node) => node.start()));

  async function killForAWhile(nodes: Node[]) {
    await kill(nodes);
    await work();
    await start(nodes);
  }

  // Long enough for calls to run into their deadline, and for keepalives to give the replica up.
  const freeze = (node: Node) => node.freezeDuring(() => setTimeout(20_000));

  async function freezeGateway(gateway: Node) {
    await gateway.freezeDuring(async () => {
      // A load balancer's probes take a while to notice.
      await setTimeout(5_000);
      gateway.inRotation = false;
      await setTimeout(22_000);
    });
    gateway.inRotation = true;
  }

  /** Everything has to work again while the old primary is still frozen. */
  const freezePrimary = async () => (await cluster.primary()).freezeDuring(() => cluster.primary().then(recovery));

  /** What the primary takes meanwhile is rolled back, because the other two elect a new one without it. */
  async function loseMajority() {
    const primary = await cluster.primary();
    const secondaries = cluster.mongods.filter((node) => node !== primary);
    await kill(secondaries);
    // Time for impatient writers to repeat twice, and less than the 10 s after which a primary steps down.
    await setTimeout(8_000);
    await kill([primary]);
    await start(secondaries);
    await cluster.primary();
    await recovery();
    await primary.start();
  }

  async function restartInTurn(nodes: Node[]) {
    for (const node of nodes) {
      // As Kubernetes does, which takes a pod out of its Service before it sends the signal.
      node.inRotation = false;
      await work();
      await node.end('SIGTERM');
      await node.start();
      await work();
    }
  }

  async function withoutAuthService() {
    traffic.usesAuth = false;
    await work();
    await killForAWhile(cluster.services['auth-service']);
    await recovery();
    traffic.usesAuth = true;
  }

  async function letMailPileUp() {
    const goal = traffic.mailed.length + 3;
    await until('mail to pile up', () => traffic.mailed.length >= goal);
  }

  return [
    { name: 'none', inShortForm: true, cause: () => work(100) },
    ...SERVICES.map((name): Fault => ({
      name: `kill -9 one ${name}`,
      mayFail: true,
      ...(name === 'comms-service' && { mayRepeatMail: true }),
      inShortForm: name === 'task-service' || name === 'gateway',
      cause: () => killForAWhile(cluster.services[name].slice(0, 1)),
    })),
    ...(['task-service', 'auth-service'] as const).map((name): Fault => ({
      name: `SIGSTOP one ${name} for 20 s`,
      mayFail: true,
      cause: () => freeze(cluster.services[name][1]!),
    })),
    { name: 'SIGSTOP one gateway for 27 s', mayFail: true, cause: () => freezeGateway(cluster.services.gateway[1]!) },
    { name: 'kill -9 the MongoDB primary', mayFail: true, cause: async () => killForAWhile([await cluster.primary()]) },
    { name: 'SIGSTOP the MongoDB primary', mayFail: true, inShortForm: true, cause: freezePrimary },
    {
      name: 'a primary without a majority, then a rollback',
      mayFail: true,
      mayRepeatMail: true,
      inShortForm: true,
      cause: loseMajority,
    },
    {
      name: 'mail server down',
      mayRepeatMail: true,
      inShortForm: true,
      cause: () => mailServer.beDownDuring(letMailPileUp),
    },
    { name: 'mail server silent on 12 connections', mayRepeatMail: true, cause: () => mailServer.beSilentOn(12) },
    { name: 'mail server takes 40 s to accept a mail', cause: () => mailServer.answerOnceAfter(40_000) },
    {
      name: 'both comms-services down',
      mayRepeatMail: true,
      cause: () => killForAWhile(cluster.services['comms-service']),
    },
    { name: 'both auth-services down (tasks only)', cause: withoutAuthService },
    { name: 'rolling restart of the services', cause: () => restartInTurn(Object.values(cluster.services).flat()) },
    { name: 'rolling restart of MongoDB', cause: () => restartInTurn(cluster.mongods) },
  ];
}
