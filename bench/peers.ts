import { createHmac, randomUUID } from 'node:crypto';
import { existsSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { Client, type Site } from '../e2e/support/api';
import type { System } from '../e2e/support/system';
import { type Contender, type Jobs, startTasklane, tasklane } from './contenders';
import { basics, createTasks, nameOf, SMALL } from './jobs';
import { listenerOn } from './usage';
import { vikunja } from './vikunja';

const SEEDERS: Record<string, (url: string) => Promise<Jobs>> = { tasklist, vikunja };

export interface Peer {
  /** Gives it a new account with tasks. */
  seed: () => Promise<Contender>;
  /** Only for a second Tasklane, from native executables. */
  startNative?: () => Promise<System>;
}

/** Checks a value of --against. */
export function peer(argument: string): Peer {
  const [, folder] = /^native=(.+)$/.exec(argument) ?? [];
  return folder ? nativeTasklane(resolve(folder)) : runningPeer(argument);
}

function nativeTasklane(executables: string): Peer {
  if (!existsSync(join(executables, 'gateway'))) throw new Error(`There are no native executables in ${executables}.`);
  const startNative = () => startTasklane({ TASKLANE_NATIVE_DIR: executables });
  return { startNative, seed: async () => tasklane('Tasklane, native', await startNative(), true) };
}

function runningPeer(argument: string): Peer {
  const [, name = '', port] = /^(\w+)=http:\/\/(?:127\.0\.0\.1|localhost):(\d+)\/?$/.exec(argument) ?? [];
  const seedAt = SEEDERS[name];
  if (!seedAt)
    throw new Error(
      `--against takes tasklist=http://127.0.0.1:PORT, vikunja=http://127.0.0.1:PORT or native=FOLDER, not ${argument}.`,
    );
  const pids = [listenerOn(Number(port))];
  return {
    async seed() {
      const jobs = await seedAt(`http://127.0.0.1:${port}`);
      for (const job of Object.values(jobs)) job.isPeer = true;
      return { name, jobs, pids };
    },
  };
}

/** It has Tasklane's operations. Its sign-up needs its console, so the token is signed here, with its key. */
async function tasklist(url: string) {
  const encode = (json: object) => Buffer.from(JSON.stringify(json)).toString('base64url');
  const claims = { _id: randomUUID(), userId: randomUUID(), orgId: randomUUID(), email: 'bench@example.com' };
  const unsigned = `${encode({ alg: 'HS256', typ: 'JWT' })}.${encode(claims)}`;
  const key = process.env.ACCESS_TOKEN_KEY;
  if (!key) throw new Error('Set ACCESS_TOKEN_KEY to the value that Tasklist runs with.');
  const client = new Client(
    { url } as Site,
    `${unsigned}.${createHmac('sha256', key).update(unsigned).digest('base64url')}`,
  );
  await createTasks(client, SMALL, (n) => ({ _id: `t${n}`, name: nameOf(n) }));
  return basics(client);
}
