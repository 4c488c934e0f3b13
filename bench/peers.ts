import { createHmac, randomUUID } from 'node:crypto';
import { existsSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { Client, type Site } from '../e2e/support/api';
import { type Contender, type Jobs, startTasklane, tasklane } from './contenders';
import { basics, createTasks, nameOf, SMALL } from './jobs';
import { listenerOn } from './usage';
import { vikunja } from './vikunja';

const SEEDERS: Record<string, (url: string) => Promise<Jobs>> = { tasklist, vikunja };

/** Checks a value of --against. What it returns gives that peer a new account with tasks. */
export function peer(argument: string): () => Promise<Contender> {
  const startNative = nativeStarter(argument);
  if (startNative) return async () => tasklane('Tasklane, native', await startNative(), true);
  const [, name = '', port] = /^(\w+)=http:\/\/(?:127\.0\.0\.1|localhost):(\d+)\/?$/.exec(argument) ?? [];
  const seed = SEEDERS[name];
  if (!seed)
    throw new Error(
      `--against takes tasklist=http://127.0.0.1:PORT, vikunja=http://127.0.0.1:PORT or native=FOLDER, not ${argument}.`,
    );
  const pids = [listenerOn(Number(port))];
  return async () => {
    const jobs = await seed(`http://127.0.0.1:${port}`);
    for (const job of Object.values(jobs)) job.isPeer = true;
    return { name, jobs, pids };
  };
}

/** If this value of --against names a folder of native executables: what starts a second Tasklane from them. */
export function nativeStarter(argument: string) {
  const [, folder] = /^native=(.+)$/.exec(argument) ?? [];
  if (!folder) return undefined;
  const executables = resolve(folder);
  if (!existsSync(join(executables, 'gateway'))) throw new Error(`There are no native executables in ${executables}.`);
  return () => startTasklane({ TASKLANE_NATIVE_DIR: executables });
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
