import { once } from 'node:events';
import { Agent, request } from 'node:http';
import { text } from 'node:stream/consumers';
import { auditServer } from 'graphql-http';
import { expect, PROCESSES, test, User } from '../support';
import { until } from '../support/until';

test('/graphql passes every MUST and SHOULD of the GraphQL over HTTP audit', async ({ system }) => {
  const results = (await auditServer({ url: `${system.url}/graphql` })).filter(({ name }) => !name.startsWith('MAY'));

  expect(results.length).toBeGreaterThan(30);
  expect(results.flatMap((result) => (result.status === 'ok' ? [] : `${result.name}: ${result.reason}`))).toEqual([]);
});

test('a semicolon in the address of a GET is part of the query', async ({ user }) => {
  await user.mutate('createTask', { name: 'a;b' }, '_id');
  const query = '{getTasks(filters:{name:{eq:"a;b"}}){total}}';
  const address = `${user.site.url}/graphql?query=${encodeURIComponent(query).replace('%3B', ';')}`;
  const response = await fetch(address, { headers: { authorization: `Bearer ${user.token}` } });

  expect(await response.json()).toEqual({ data: { getTasks: { total: 1 } } });
});

test('20,000 calls through the gateway, 8 at a time, all succeed', { tag: '@long' }, async ({ user }) => {
  test.slow();
  const task = await user.mutate('createTask', { name: 'Read me' }, '_id');
  const answers = new Map<string, number>();
  // Not fetch, which would take more of the processor than the gateway does.
  const options = {
    method: 'POST',
    agent: new Agent({ keepAlive: true }),
    headers: { 'content-type': 'application/json', authorization: `Bearer ${user.token}` },
  };
  const body = JSON.stringify({ query: 'query($_id: String!) { getTaskById(_id: $_id) { name } }', variables: task });

  await Promise.all(
    Array.from({ length: 8 }, async () => {
      for (let call = 0; call < 2_500; call++) {
        const [response] = await once(request(`${user.site.url}/graphql`, options).end(body), 'response');
        const answer = await text(response);
        answers.set(answer, (answers.get(answer) ?? 0) + 1);
      }
    }),
  );

  expect([...answers]).toEqual([['{"data":{"getTaskById":{"name":"Read me"}}}', 20_000]]);
});

test('changes reach teammates, whole, and nobody else', async ({ system, user }) => {
  const [teammate, stranger] = [await user.invite('viewer'), await User.signUp(system)];
  const ours = await teammate.watch(
    'kind project { name } task { name deletedAt project { name } assignee { email } }',
  );
  const theirs = await stranger.watch();

  const project = await user.mutate('createProject', { name: 'Home' }, '_id');
  const task = await user.mutate(
    'createTask',
    { name: 'Ours', projectId: project._id, assigneeId: teammate.id },
    '_id',
  );
  await user.mutate('deleteTask', task);
  await user.mutate('updateProfile', { name: 'Ann' }, '_id');
  await stranger.mutate('createTask', { name: 'Theirs' }, '_id');

  const whole = { name: 'Ours', project: { name: 'Home' }, assignee: { email: teammate.email } };
  await expect
    .poll(() => ours.events)
    .toEqual(
      expect.arrayContaining([
        { kind: 'project', project: { name: 'Home' }, task: null },
        { kind: 'task', project: null, task: { ...whole, deletedAt: null } },
        { kind: 'task', project: null, task: { ...whole, deletedAt: expect.any(Number) } },
        { kind: 'members', project: null, task: null },
      ]),
    );
  await expect.poll(() => theirs.events.map(({ kind, task }) => task?.name ?? kind)).toEqual(['ready', 'Theirs']);
  await Promise.all([ours.stop(), theirs.stop()]);
});

test('an edit of a project or a comment that is sent again does not undo a later one', async ({ user }) => {
  await user.mutate('createProject', { _id: 'p', name: 'Old' }, '_id');
  await user.mutate('createTask', { _id: 't', name: 'Task' }, '_id');
  await user.mutate('addComment', { _id: 'c', taskId: 't', text: 'Old' }, '_id');
  const edit = async (text: string) => [
    await user.mutate('updateProject', { _id: 'p', name: text, mutationId: text }, 'name'),
    await user.mutate('editComment', { _id: 'c', text, mutationId: text }, 'text'),
  ];

  await edit('First');
  await edit('Second');

  expect(await edit('First')).toEqual([{ name: 'Second' }, { text: 'Second' }]);
});

test(
  'an answer that is too large is refused with its limit, and no service runs out of memory',
  { tag: '@long' },
  async ({ system, user }) => {
    const pids = () => PROCESSES.map((name) => system.pid(name));
    const before = pids();
    const long = '会'.repeat(50_000);
    const aliases = (count: number, field: string) =>
      Array.from({ length: count }, (_, i) => `a${i}: ${field}`).join(' ');
    const refusal = async (query: string) => (await user.send(query)).errors?.[0].message;
    for (let n = 0; n < 101; n++) {
      await user.mutate('createTask', { _id: `t${n}`, name: 'Long', description: long }, '_id');
      await user.mutate('addComment', { taskId: 't0', text: long }, '_id');
    }

    expect(await refusal(`{ getTasks { data { ${aliases(100, 'description')} } } }`)).toContain('limit of 32 MiB');
    expect(await refusal(`{ ${aliases(30, 'getTasks { data { description } }')} }`)).toContain('limit of 32 MiB');
    expect(await refusal(`{ getTaskById(_id: "t0") { ${aliases(20, 'comments { text }')} } }`)).toContain(
      'limit of 32 MiB',
    );
    expect(await refusal('{ getTaskById(_id: "t0") { comments(limit: 101) { text } } }')).toContain(
      '5,000,000 characters',
    );
    // While too many large answers are on their way, the gateway asks for patience.
    const page = () => until('a page', async () => (await user.send('{ getTasks { data { description } } }')).data);
    const pages = await Promise.all(Array.from({ length: 20 }, page));

    expect(pages.map(({ getTasks }) => getTasks.data.length)).toEqual(Array(20).fill(56));
    expect(pids()).toEqual(before);
  },
);
