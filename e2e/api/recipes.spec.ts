import { execFile, spawn } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { expect, freePort, test, until } from '../support';

const manual = readFileSync(new URL('../../docs/api.md', import.meta.url), 'utf8');
const recipe = (heading: string) => manual.split(`### ${heading}\n`)[1]!.match(/```\w+\n([^]*?)```/)![1]!;
const run = async (program: string, args: string[], env: object) =>
  (await promisify(execFile)(program, args, { env: { ...process.env, ...env } })).stdout;

test('the recipe that creates a task can be run twice', async ({ system, user }) => {
  const env = { TASKLANE: system.url, TOKEN: await user.apiToken() };
  for (let time = 0; time < 2; time++) await run('sh', ['-c', recipe('Create a task from a shell')], env);

  expect(await user.tasks('name priority')).toEqual([{ name: 'The nightly build failed', priority: 'high' }]);
});

test('the recipe that lists overdue tasks gets past the first page', async ({ system, user }) => {
  const create = (fields: object) =>
    user.mutate('createTask', { name: 'Late', dueDate: '2020-01-15', ...fields }, '_id');
  await Promise.all([
    ...Array.from({ length: 101 }, () => create({})),
    create({ status: 'done' }),
    create({ dueDate: '2083-01-15' }),
  ]);

  const printed = await run('python3', ['-c', recipe('List what is overdue, in Python')], {
    TASKLANE: system.url,
    TOKEN: await user.apiToken(true),
  });
  expect(printed).toBe('2020-01-15 Late\n'.repeat(101));
});

test('the recipe that receives a webhook prints completed tasks, and refuses a forgery', async ({ user }) => {
  const port = await freePort();
  const url = `http://127.0.0.1:${port}`;
  const { secret, webhook } = await user.mutate('createWebhook', { url }, 'secret webhook { _id }');
  const server = spawn('node', ['--input-type=module', '-e', recipe('Receive a webhook, in Node.js')], {
    cwd: fileURLToPath(new URL('.', import.meta.url)),
    env: { ...process.env, PORT: `${port}`, SECRET: secret },
  });
  let printed = '';
  server.stdout.on('data', (text) => (printed += text));
  try {
    const forged = await until('the receiver', () => fetch(url, { method: 'POST', body: '{}' }).catch(() => undefined));
    expect(forged!.status).toBe(401);
    await user.mutate('createTask', { _id: 't', name: 'Ship it' }, '_id');
    await user.mutate('updateTask', { _id: 't', isCompleted: true }, '_id');
    await expect.poll(() => printed).toBe('Completed: Ship it\n');
  } finally {
    await user.mutate('deleteWebhook', webhook);
    server.kill();
  }
});
