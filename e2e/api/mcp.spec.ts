import { execFile } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { Client as EarlierClient } from '@modelcontextprotocol/sdk/client/index.js';
import { StreamableHTTPClientTransport } from '@modelcontextprotocol/sdk/client/streamableHttp.js';
import { expect, type Json, test } from '../support';
import { connectAssistant } from '../support/mcp';

const READING = ['search_tasks', 'get_task', 'list_projects'];
const ALL = [...READING, 'create_task', 'update_task', 'add_comment'];
const namesOf = ({ tools }: { tools: { name: string }[] }) => tools.map(({ name }) => name);

test('an assistant works by names alone, and its changes reach a webhook', async ({ system, user, listen }) => {
  const ben = await user.invite();
  await ben.mutate('updateProfile', { name: 'Ben Miller' }, '_id');
  await user.mutate('createProject', { _id: 'p', name: 'Launch' }, '_id');
  const receiver = await (await listen()).subscribe(user);
  const { client, call } = await connectAssistant(system.url, await user.apiToken());

  expect(namesOf(await client.listTools())).toEqual(ALL);
  expect(await call('list_projects')).toEqual({
    projects: [{ id: 'p', name: 'Launch', private: false, access: 'edit' }],
  });
  const { url, ...task } = await call('create_task', {
    name: 'Book a room',
    project: 'launch',
    assignee: 'ben',
    due_date: '2083-01-31',
    labels: ['ops'],
    description: 'For *ten*',
  });
  expect(task).toEqual({
    id: expect.any(String),
    number: '#1',
    name: 'Book a room',
    status: 'todo',
    project: 'Launch',
    assignee: 'Ben Miller',
    due_date: '2083-01-31',
    labels: ['ops'],
  });
  expect(await call('search_tasks', { query: 'roo', status: 'open', assignee: ben.email, label: 'ops' })).toEqual({
    tasks: [task],
  });
  await call('add_comment', { task: 'Book a room', text: 'Done by phone' });
  await call('update_task', {
    task: url,
    status: 'done',
    due_date: '',
    assignee: '',
    project: 'inbox',
    remove_labels: ['ops'],
    priority: null,
  });
  expect(await call('get_task', { task: '#1' })).toEqual({
    id: task.id,
    number: '#1',
    name: 'Book a room',
    status: 'done',
    description: 'For *ten*',
    url,
    comment_count: 1,
    comments: [{ author: expect.any(String), at: expect.any(String), text: 'Done by phone' }],
  });
  expect((await receiver.next(3)).map(({ type }) => type).sort()).toEqual([
    'comment.created',
    'task.created',
    'task.updated',
  ]);
});

test('an assistant sees every assignee of a task', async ({ system, user }) => {
  const ben = await user.invite();
  await ben.mutate('updateProfile', { name: 'Ben Miller' }, '_id');
  await user.mutate('createTask', { name: 'Shared', assigneeIds: [user.id, ben.id] }, '_id');
  const { call } = await connectAssistant(system.url, await user.apiToken());
  const withBen = { other_assignees: ['Ben Miller'] };

  expect(await call('search_tasks', { assignee: 'Ben' })).toMatchObject({ tasks: [withBen] });
  expect(await call('get_task', { task: '#1' })).toMatchObject(withBen);
  expect(await call('update_task', { task: '#1', priority: 'high' })).toMatchObject(withBen);
});

test('answers are paged, and a refusal says what to do', async ({ system, user }) => {
  const { call } = await connectAssistant(system.url, await user.apiToken());
  for (const _id of ['a', 'b', 'c']) await user.mutate('createTask', { _id, name: 'Twin' }, '_id');

  const first = await call('search_tasks', { limit: 2 });
  expect(first.tasks).toMatchObject([{ id: 'a' }, { id: 'b' }]);
  expect(await call('search_tasks', { limit: 2, cursor: first.next_cursor })).toEqual({
    tasks: [{ id: 'c', number: '#3', name: 'Twin', status: 'todo' }],
  });
  expect(await call('update_task', { task: 'Twin', name: 'x' })).toBe(
    'invalidInput: More than one task has that name. Use one of these ids: c (#3, todo), b (#2, todo), a (#1, todo)',
  );
  expect(await call('create_task', { name: 'x'.repeat(501) })).toBe(
    'invalidInput: The name may have at most 500 characters.',
  );
  expect(await call('create_task', { name: 'x', due_date: 'tomorrow' })).toContain('must be a day such as');
  expect(await call('create_task', { name: 7 })).toBe('invalidInput: The argument name must be a string.');
  expect(await call('create_task', { title: 'x' })).toContain('takes only these arguments: name,');
  expect(await user.tasks('name')).toEqual([{ name: 'Twin' }, { name: 'Twin' }, { name: 'Twin' }]);
});

test('a name that many tasks have is answered with the newest of them', async ({ system, user }) => {
  const { call } = await connectAssistant(system.url, await user.apiToken());
  for (let n = 1; n <= 11; n++)
    await user.mutate('createTask', { _id: `t${n}`, name: 'Standup', status: n < 11 ? 'done' : 'todo' }, '_id');

  expect(await call('get_task', { task: 'Standup' })).toMatch(/ids: t11 \(#11, todo\), .* t2 \(#2, done\), and more$/);
});

test("the link that the app copies names its task, unless it is another organization's", async ({ system, user }) => {
  const { call } = await connectAssistant(system.url, await user.apiToken());
  const { orgId } = await user.mutate('createTask', { _id: 'plan', name: 'Plan' }, 'orgId');

  for (const path of [`/t/1?org=${orgId}`, '/t/1', '/projects/any?view=list&task=plan'])
    expect(await call('get_task', { task: system.url + path })).toMatchObject({ id: 'plan' });
  for (const path of ['/t/1?org=other', '/tasks/plan?org=other'])
    expect(await call('update_task', { task: system.url + path, name: 'x' })).toContain('another organization');
  expect(await call('get_task', { task: 'https://forum.example.com/t/1' })).toContain('No task has that name');
});

test('a project in use goes before an archived namesake, and an empty filter is none', async ({ system, user }) => {
  const { call } = await connectAssistant(system.url, await user.apiToken());
  for (const [_id, name] of Object.entries({ old: 'Sprint', new: 'Sprint', own: 'Inbox' }))
    await user.mutate('createProject', { _id, name }, '_id');
  await user.mutate('updateProject', { _id: 'old', isArchived: true }, '_id');

  for (const project of ['Sprint', 'old', 'Inbox', 'inbox']) await call('create_task', { name: project, project });

  expect((await user.tasks('projectId')).map(({ projectId }) => projectId)).toEqual(['new', 'old', 'own', null]);
  const blank = { query: '', project: '', assignee: '', label: '', due_from: '', due_to: '', status: '', cursor: '' };
  expect((await call('search_tasks', blank)).tasks).toHaveLength(3);
});

test('a read-only token is offered no tool that writes, and cannot call one', async ({ system, user }) => {
  const { client, call } = await connectAssistant(system.url, await user.apiToken(true));

  expect(namesOf(await client.listTools())).toEqual(READING);
  expect(await call('create_task', { name: 'No' })).toContain('forbidden: This API token is read-only');
});

test('an assistant gets the same answers whether or not a hidden project exists', async ({ system, user }) => {
  const ben = await user.invite();
  const { call } = await connectAssistant(system.url, await user.apiToken());
  const tryEverything = () =>
    Promise.all([
      call('list_projects'),
      call('search_tasks'),
      call('search_tasks', { query: 'salary' }),
      call('search_tasks', { project: 'Secret' }),
      call('create_task', { name: 'New', project: 'secret' }),
      ...['t', 'Salary'].flatMap((task) => [
        call('get_task', { task }),
        call('update_task', { task, name: 'Changed' }),
        call('add_comment', { task, text: 'Hello' }),
      ]),
    ]);
  const before = await tryEverything();
  await ben.mutate('createProject', { _id: 'secret', name: 'Secret', isPrivate: true }, '_id');
  await ben.mutate('createTask', { _id: 't', name: 'Salary', projectId: 'secret' }, '_id');

  expect(await tryEverything()).toEqual(before);
  await ben.share('secret', user);
  expect(await call('get_task', { task: 'Salary' })).toMatchObject({ id: 't' });
});

test('the TypeScript client of revision 2025-11-25 lists the tools, creates a task and finds it', async ({
  system,
  user,
}) => {
  const transport = new StreamableHTTPClientTransport(new URL('/mcp', system.url), {
    requestInit: { headers: { authorization: `Bearer ${await user.apiToken()}` } },
  });
  const client = new EarlierClient({ name: 'test', version: '1' });
  await client.connect(transport);

  expect(transport.protocolVersion).toBe('2025-11-25');
  expect(namesOf(await client.listTools())).toEqual(ALL);
  await client.callTool({ name: 'create_task', arguments: { name: 'From before' } });
  expect(await client.callTool({ name: 'search_tasks', arguments: { query: 'before' } })).toMatchObject({
    structuredContent: { tasks: [{ name: 'From before' }] },
  });
  await client.close();
});

test('the Python client lists the tools, creates a task and finds it', async ({ system, user }) => {
  test.slow();
  const script = fileURLToPath(new URL('mcp/client.py', import.meta.url));
  const python = fileURLToPath(new URL('../../scripts/python-with', import.meta.url));
  const { stdout } = await promisify(execFile)(python, [
    script.replace('client.py', 'requirements.txt'),
    'python3',
    script,
    `${system.url}/mcp`,
    await user.apiToken(),
  ]);

  expect(JSON.parse(stdout)).toMatchObject({ version: '2026-07-28', tools: ALL, tasks: [{ name: 'From Python' }] });
});

test('a request that breaks the protocol gets the status and the code that the specification gives it', async ({
  system,
  user,
}) => {
  const meta = (version: string) => ({
    _meta: { 'io.modelcontextprotocol/protocolVersion': version, 'io.modelcontextprotocol/clientCapabilities': {} },
  });
  const usual = {
    'content-type': 'application/json',
    authorization: `Bearer ${await user.apiToken()}`,
    'mcp-protocol-version': '2026-07-28',
    'mcp-method': 'tools/list',
  };
  async function outcome(message: Json, headers = {}) {
    const body =
      typeof message === 'string'
        ? message
        : JSON.stringify({ jsonrpc: '2.0', id: 1, method: 'tools/list', params: meta('2026-07-28'), ...message });
    const response = await fetch(`${system.url}/mcp`, { method: 'POST', headers: { ...usual, ...headers }, body });
    return [response.status, (await response.json().catch(() => ({}))).error?.code];
  }

  expect(await outcome({})).toEqual([200, undefined]);
  expect(await outcome({ id: undefined })).toEqual([202, undefined]);
  expect(await outcome({}, { authorization: '' })).toEqual([401, undefined]);
  expect(await outcome({}, { origin: 'https://elsewhere.example' })).toEqual([403, undefined]);
  expect(await outcome('{')).toEqual([400, -32700]);
  expect(await outcome('[]')).toEqual([400, -32600]);
  expect(await outcome({ params: {} })).toEqual([400, -32602]);
  expect(await outcome({}, { 'mcp-method': 'tools/call' })).toEqual([400, -32020]);
  expect(await outcome({ params: meta('2099-01-01') }, { 'mcp-protocol-version': '2099-01-01' })).toEqual([
    400, -32022,
  ]);
  expect(await outcome({ method: 'ping' }, { 'mcp-method': 'ping' })).toEqual([404, -32601]);
  expect((await fetch(`${system.url}/mcp`)).status).toBe(405);
  expect((await fetch(`${system.url}/.well-known/oauth-protected-resource`)).status).toBe(404);
});
