import { createHmac, randomUUID } from 'node:crypto';
import { Client, type Json, type Site } from '../e2e/support/api';
import { basics, createTasks, nameOf, SMALL, type Basics } from './jobs';
import type { Job } from './load';
import { listenerOn } from './usage';

/** A task manager that is running, seeded and ready to be measured. */
export interface Contender {
  name: string;
  jobs: Basics;
  pids: number[];
}

const SEEDERS: Record<string, (url: string) => Promise<Basics>> = { tasklist, vikunja };

/** Checks a value of --against. What it returns gives that peer a new account with tasks. */
export function peer(argument: string): () => Promise<Contender> {
  const [, name = '', port] = /^(\w+)=http:\/\/(?:127\.0\.0\.1|localhost):(\d+)\/?$/.exec(argument) ?? [];
  const seed = SEEDERS[name];
  if (!seed)
    throw new Error(
      `--against takes tasklist=http://127.0.0.1:PORT or vikunja=http://127.0.0.1:PORT, not ${argument}.`,
    );
  const pids = [listenerOn(Number(port))];
  return async () => {
    const jobs = await seed(`http://127.0.0.1:${port}`);
    for (const job of Object.values(jobs)) job.isPeer = true;
    return { name, jobs, pids };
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

async function vikunja(url: string): Promise<Basics> {
  let token = '';
  async function call(method: string, path: string, body: object): Promise<Json> {
    const headers = { 'content-type': 'application/json', authorization: `Bearer ${token}` };
    const response = await fetch(`${url}/api/v1${path}`, { method, headers, body: JSON.stringify(body) });
    if (!response.ok) throw new Error(`Vikunja answered ${path} with ${await response.text()}`);
    return response.json();
  }
  const username = `bench${Date.now()}`;
  const account = { username, email: `${username}@example.com`, password: randomUUID() };
  await call('POST', '/register', account);
  ({ token } = await call('POST', '/login', { ...account, long_token: true }));
  const project = `/projects/${(await call('PUT', '/projects', { title: 'Board' })).id}/tasks`;
  let last = 0;
  for (let n = 0; n < SMALL; n++) last = (await call('PUT', project, { title: nameOf(n) })).id;

  const job = (name: string, method: string, path: string, title: string, times = 1): Job => ({
    name,
    method,
    url: `${url}/api/v1${path}`,
    token,
    body: method === 'GET' ? '' : JSON.stringify({ title: `${title}<unique>` }),
    tasks: { first: last - SMALL + 1, last },
    expect: [`"title":"${title}`, times],
    // On SQLite, most of its writes fail when they come at once.
    maxConnections: method === 'GET' ? undefined : 1,
  });
  return {
    list: job('list 50 tasks', 'GET', `${project}?per_page=50`, 'Task ', 50),
    read: job('read one', 'GET', '/tasks/<task>', 'Task '),
    rename: job('rename one', 'POST', '/tasks/<task>', 'Task renamed '),
    create: job('create one', 'PUT', project, 'Task created '),
  };
}
