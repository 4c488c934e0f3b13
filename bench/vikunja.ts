import { randomUUID } from 'node:crypto';
import { setTimeout } from 'node:timers/promises';
import type { Json } from '../e2e/support/api';
import { JOBS, type Jobs } from './contenders';
import { PAGE } from './documents';
import { nameOf, SMALL } from './jobs';
import type { Job } from './load';
import { DESCRIPTION, LABELS, PROJECT_WITH_WEBHOOK, PROJECTS, sampleTask, webhookReceiver } from './team';

const ATTEMPTS = 20;

/** A new user, signed in. */
async function account(url: string) {
  let token = '';
  /** On SQLite, a write fails if it meets the background work of the one before. */
  async function call(method: string, path: string, body: object, attempt = 1): Promise<Json> {
    const headers = { 'content-type': 'application/json', authorization: `Bearer ${token}` };
    const response = await fetch(`${url}/api/v1${path}`, { method, headers, body: JSON.stringify(body) });
    if (response.ok) return response.json();
    if (response.status < 500 || attempt === ATTEMPTS)
      throw new Error(`Vikunja answered ${path} with ${await response.text()}`);
    return setTimeout(attempt * 5).then(() => call(method, path, body, attempt + 1));
  }
  const username = `bench${Date.now()}`;
  const credentials = { username, email: `${username}@example.com`, password: randomUUID() };
  const { id } = await call('POST', '/register', credentials);
  ({ token } = await call('POST', '/login', { ...credentials, long_token: true }));

  /** `last` is the id of the user's latest task. Without a `body` it is a read. */
  const job = (
    name: string,
    method: string,
    path: string,
    last: number,
    expect: Job['expect'],
    body?: object,
  ): Job => ({
    name,
    method,
    url: `${url}/api/v1${path}`,
    token,
    body: body ? JSON.stringify(body) : '',
    tasks: { first: last - SMALL + 1, last },
    expect,
    // On SQLite, most of its writes fail when they come at once.
    maxConnections: body && 1,
  });
  return { id, call, job };
}

const titled = (title: string, times = 1): Job['expect'] => [`"title":"${title}`, times];

async function smallJobs(url: string): Promise<Jobs> {
  const { call, job } = await account(url);
  const tasks = `/projects/${(await call('PUT', '/projects', { title: 'Board' })).id}/tasks`;
  let last = 0;
  for (let n = 0; n < SMALL; n++) last = (await call('PUT', tasks, { title: nameOf(n) })).id;
  return {
    list: job(JOBS.list, 'GET', `${tasks}?per_page=50`, last, titled('Task ', 50)),
    read: job(JOBS.read, 'GET', '/tasks/<task>', last, titled('Task ')),
    rename: job(JOBS.rename, 'POST', '/tasks/<task>', last, titled('Task renamed '), {
      title: 'Task renamed <unique>',
    }),
    create: job(JOBS.create, 'PUT', tasks, last, titled('Task created '), { title: 'Task created <unique>' }),
  };
}

/** It keeps a checklist in the description, and answers with each task's assignees and labels unasked. */
async function teamJobs(url: string): Promise<Jobs> {
  const { id, call, job } = await account(url);
  const ids: Record<string, number> = {};
  for (const title of PROJECTS) ids[title] = (await call('PUT', '/projects', { title })).id;
  for (const title of LABELS) ids[title] = (await call('PUT', '/labels', { title })).id;
  let last = 0;
  for (let n = 0; n < SMALL; n++) {
    const { name, description, project, dueDate, labels, isAssigned, checklist } = sampleTask(n);
    ({ id: last } = await call('PUT', `/projects/${ids[project]}/tasks`, {
      title: name,
      description: [description, ...checklist].join('\n'),
      due_date: `${dueDate}T12:00:00Z`,
      assignees: isAssigned ? [{ id }] : [],
    }));
    for (const label of labels) await call('PUT', `/tasks/${last}/labels`, { label_id: ids[label] });
  }
  await call('PUT', `/projects/${ids[PROJECT_WITH_WEBHOOK]}/webhooks`, {
    target_url: await webhookReceiver(),
    events: ['task.created', 'task.updated'],
  });
  const renamed = { title: 'Task renamed <unique>', description: DESCRIPTION };
  const page = job(JOBS.page, 'GET', `/projects/${ids.board}/tasks?per_page=${PAGE}`, last, titled('Task ', PAGE));
  return {
    page,
    // It has only this one kind of page, which takes turns with each of Tasklane's.
    joined: page,
    unasked: page,
    edit: job(JOBS.edit, 'POST', '/tasks/<task>', last, titled('Task renamed '), renamed),
  };
}

export const vikunja = async (url: string) => ({ ...(await teamJobs(url)), ...(await smallJobs(url)) });
