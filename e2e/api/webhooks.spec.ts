import { Webhook } from 'standardwebhooks';
import { type Client, expect, mutation, test, until, User } from '../support';
import type { Receiver } from '../support/receiver';
import { upload } from '../support/transfer';

const deliveriesOf = async (admin: Client, { webhookId }: Receiver) =>
  (
    await admin.gql(
      'query($webhookId: String!) { getWebhookDeliveries(webhookId: $webhookId) { _id type isDelivered attempts httpStatus failure } }',
      { webhookId },
    )
  ).getWebhookDeliveries;

test('every kind of change arrives signed, with the values that the API gives', async ({ user, listen }) => {
  const receiver = await (await listen()).subscribe(user);
  const fields =
    '_id name description status isCompleted priority dueDate projectId assigneeId labels checklist { _id text isDone } version createdAt deletedAt';
  let count = 0;
  const after = async (change: Promise<unknown>) => {
    await change;
    return (await receiver.next(++count)).at(-1);
  };

  expect(await after(user.mutate('createProject', { _id: 'p', name: 'Launch' }, '_id'))).toMatchObject({
    type: 'project.created',
    data: { orgId: user.orgId, actorId: user.id, project: { _id: 'p', name: 'Launch', isPrivate: false } },
  });
  const task = await user.mutate(
    'createTask',
    { _id: 't', name: 'Größe 🎉', projectId: 'p', status: 'in_progress', priority: 'high', labels: ['a'] },
    fields,
  );
  expect(await after(task)).toMatchObject({
    type: 'task.created',
    timestamp: expect.stringMatching(/^\d{4}-.*Z$/),
    data: { task },
  });
  const ticked = await user.mutate('setChecklistItem', { taskId: 't', _id: 'i', text: 'Step' }, fields);
  expect(await after(ticked)).toMatchObject({ type: 'task.updated', data: { changed: ['checklist'], task: ticked } });
  expect(
    (await after(user.mutate('updateTask', { _id: 't', name: 'Done', isCompleted: true }, '_id'))).data.changed,
  ).toEqual(['name', 'status', 'columnId', 'position', 'completedAt', 'isCompleted']);
  expect(await after(user.mutate('addComment', { taskId: 't', text: 'Hello' }, '_id'))).toMatchObject({
    type: 'comment.created',
    data: { comment: { text: 'Hello', authorId: user.id }, task: { _id: 't' } },
  });
  expect(await after(user.mutate('deleteTask', { _id: 't' }))).toMatchObject({ type: 'task.deleted' });
  expect(await after(user.mutate('restoreTask', { _id: 't' }, '_id'))).toMatchObject({ type: 'task.restored' });
  expect(await after(user.mutate('updateProject', { _id: 'p', name: 'Later' }, '_id'))).toMatchObject({
    type: 'project.updated',
    data: { changed: ['name'] },
  });
  expect(await after(upload(user, 'Name\nOne\nTwo', 'projectId=p'))).toMatchObject({
    type: 'import.finished',
    data: { projectIds: ['p'] },
  });
  expect(await after(user.mutate('deleteProject', { _id: 'p' }))).toMatchObject({ type: 'project.deleted' });
  expect(await after(user.mutate('testWebhook', { _id: receiver.webhookId }, '_id'))).toMatchObject({
    type: 'webhook.test',
  });
  expect(new Set(receiver.deliveries.map(({ headers }) => headers['webhook-id'])).size).toBe(count);
});

test('a failure is retried under the same id, and 410 turns the webhook off and tells its creator', async ({
  system,
  user,
  listen,
}) => {
  const receiver = await (await listen()).subscribe(user);
  receiver.answer = (response) => response.writeHead(receiver.deliveries.length === 1 ? 500 : 204).end();
  await user.mutate('createTask', { name: 'Twice' }, '_id');
  const [first, second] = await receiver.next(2);
  const _id = receiver.deliveries[0]!.headers['webhook-id'];
  expect(second).toEqual(first);
  await expect
    .poll(() => deliveriesOf(user, receiver))
    .toEqual([{ _id, type: 'task.created', isDelivered: true, attempts: 2, httpStatus: 204, failure: null }]);

  receiver.answer = (response) => response.writeHead(410).end();
  await user.mutate('resendWebhookDelivery', { _id }, '_id');
  await system.mail.take(user.email, '/settings/');
  expect(receiver.deliveries.map(({ headers }) => headers['webhook-id'])).toEqual([_id, _id, _id]);
  expect(await user.gql('{ getWebhooks { isEnabled disabledReason } }')).toEqual({
    getWebhooks: [{ isEnabled: false, disabledReason: 'gone' }],
  });
});

test('after a rotation both secrets verify, and the database holds neither', async ({ system, user, listen }) => {
  const receiver = await (await listen()).subscribe(user);
  const { secret } = await user.mutate('rotateWebhookSecret', { _id: receiver.webhookId }, 'secret');
  await user.mutate('createTask', { name: 'Signed twice' }, '_id');
  const [event] = await receiver.next(1);
  const { text, headers } = receiver.deliveries[0]!;

  expect(secret).not.toBe(receiver.secret);
  expect(new Webhook(secret).verify(text, headers)).toEqual(event);
  const stored = Object.values(await system.dump()).join();
  expect(stored).toContain(receiver.url);
  for (const key of [secret, receiver.secret].map((whole) => Buffer.from(whole.slice('whsec_'.length), 'base64'))) {
    expect([key.toString('base64'), key.toString('hex')].filter((form) => stored.includes(form))).toEqual([]);
  }
});

test('an address that is not allowed is refused on create and on update', async ({ user, listen }) => {
  const receiver = await (await listen()).subscribe(user);
  // Only 127.0.0.1 is allowed here. Checking an address connects to nothing.
  const url = receiver.url.replace('127.0.0.1', '127.0.0.2');
  const refusal = {
    errors: [
      {
        message: expect.stringContaining('TASKLANE_OUTBOUND_ALLOW'),
        extensions: { code: 'invalidInput', field: 'url' },
      },
    ],
  };

  expect(await user.send(mutation('createWebhook', 'secret'), { data: { url } })).toMatchObject(refusal);
  expect(await user.send(mutation('updateWebhook', 'url'), { data: { _id: receiver.webhookId, url } })).toMatchObject(
    refusal,
  );
  expect(await user.gql('{ getWebhooks { url } }')).toEqual({ getWebhooks: [{ url: receiver.url }] });
});

test("receivers that hang or answer without end hold up no other organization's deliveries, and no mail", async ({
  system,
  user,
  listen,
}) => {
  const other = await User.signUp(system);
  const shared = await listen();
  const { url } = shared;
  const held: { closed: boolean }[] = [];
  shared.answer = (response) => {
    if (response.req.url === '/hook') return response.end();
    held.push(response);
    if (held.length % 2) response.write('and so on');
  };
  await Promise.all(Array.from({ length: 12 }, () => user.mutate('createWebhook', { url: `${url}/stuck` }, 'secret')));
  await shared.subscribe(other);
  await user.mutate('createTask', { name: 'Stuck' }, '_id');
  await until("all of the organization's turns to be taken", () => held.length >= 4);

  await other.mutate('createTask', { name: 'Quick' }, '_id');
  await until('the delivery', () => shared.deliveries.some(({ text }) => text.includes('Quick')));
  await other.mutate('resetPassword', { email: other.email });
  await system.mail.take(other.email, '/setPassword/');
  // Nothing has had to give way for those two.
  expect(held.map(({ closed }) => closed)).toEqual([false, false, false, false]);
  for (const { _id } of (await user.gql('{ getWebhooks { _id } }')).getWebhooks)
    await user.mutate('deleteWebhook', { _id });
});

test('a chat gets one sentence with a link', async ({ system, user, listen }) => {
  await user.mutate('updateProfile', { name: 'Ann' }, '_id');
  const receiver = await (await listen()).subscribe(user, { format: 'chat', events: ['task.updated'] });
  await user.mutate('createTask', { _id: 't', name: 'Ship it' }, '_id');
  await user.mutate('updateTask', { _id: 't', isCompleted: true }, '_id');

  const text = `\`Ann\` completed \`Ship it\` in the team's inbox: ${system.url}/tasks/t?org=${user.orgId}`;
  expect(await receiver.next(1)).toMatchObject([{ text, content: text }]);
});
