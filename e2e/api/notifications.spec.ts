import { createPublicKey, verify } from 'node:crypto';
import { expect, mutation, test, until, type User } from '../support';
import { pushDevice } from '../support/push';

const notificationsOf = async (user: User) =>
  (await user.gql('{ getNotifications { unread data { kind isRead excerpt actor { _id } task { name } } } }'))
    .getNotifications;

async function taskWithTeammate(user: User) {
  const ben = await user.invite();
  const taskId = (await user.mutate('createTask', { name: 'Plan' }, '_id'))._id;
  return { ben, taskId, comment: (text: string) => ben.mutate('addComment', { taskId, text }, '_id') };
}

test('unread comments are mailed together in a thread, until one click turns that off', async ({ system, user }) => {
  const { ben, taskId, comment } = await taskWithTeammate(user);
  await user.mutate('updateProfile', { locale: 'de' }, '_id');
  const first = await comment('Eins');
  await comment('Zwei');

  const mail = await system.mail.take(user.email, `/tasks/${taskId}`);
  expect(mail.subject).toBe('Neues zu: Plan');
  expect(mail.text).toMatch(/hat kommentiert\s+> Eins/);
  expect(mail.link).toContain(`comment=${first._id}`);
  await ben.mutate('updateTask', { _id: taskId, assigneeId: user.id }, '_id');
  const assigned = await until('the assignment', async () =>
    (await system.mail.all(user.email)).find(({ subject }) => subject.includes('zugewiesen')),
  );
  expect(assigned.headers.references).toMatch(/^<.+@.+>$/);
  expect(mail.headers).toMatchObject({
    references: assigned.headers.references,
    'list-unsubscribe-post': 'List-Unsubscribe=One-Click',
  });

  const url = mail.headers['list-unsubscribe']!.slice(1, -1);
  const byMail = async () =>
    (await user.gql('{ getNotificationSettings { kinds { byMail } } }')).getNotificationSettings.kinds[2].byMail;
  expect((await fetch(url)).headers.get('content-type')).toContain('text/html');
  expect(await byMail()).toBe(true);
  expect(
    (await fetch(url, { method: 'POST', body: new URLSearchParams({ 'List-Unsubscribe': 'One-Click' }) })).status,
  ).toBe(200);
  expect(await byMail()).toBe(false);
});

test('a push is signed and encrypted by the standards, and ends with a 410 or a sign-out', async ({ user, listen }) => {
  const { ben, taskId, comment } = await taskWithTeammate(user);
  const receiver = await listen();
  const { device, pushes } = pushDevice(receiver);
  const takesPush = async () =>
    (await user.gql('{ getSessions { takesPush } }')).getSessions.some(
      ({ takesPush }: { takesPush: boolean }) => takesPush,
    );
  const offCurve = Buffer.alloc(65, 4).toString('base64url');
  for (const wrong of [{ auth: 'short' }, { p256dh: offCurve }, { endpoint: 'file:///push' }]) {
    expect(await user.outcome(mutation('setPushDevice'), { data: { ...device, ...wrong } })).toBe('invalidInput');
  }
  await user.mutate('setPushDevice', device);

  const { _id } = await comment('Größe 😀');
  await until('a push', () => receiver.deliveries.length);
  expect(pushes()).toMatchObject([
    {
      title: 'Plan',
      body: `${ben.email.split('@')[0]} commented: Größe 😀`,
      url: `/tasks/${taskId}?org=${user.orgId}&comment=${_id}`,
    },
  ]);
  const { headers } = receiver.deliveries[0]!;
  const [, signed, signature, key] = /^vapid t=(.+)\.([\w-]+), ?k=([\w-]+)$/.exec(headers.authorization!)!;
  const point = Buffer.from(key!, 'base64url');
  const jwk = { kty: 'EC', crv: 'P-256', x: point.toString('base64url', 1, 33), y: point.toString('base64url', 33) };
  const publicKey = { key: createPublicKey({ key: jwk, format: 'jwk' }), dsaEncoding: 'ieee-p1363' } as const;
  expect(verify('sha256', Buffer.from(signed!), publicKey, Buffer.from(signature!, 'base64url'))).toBe(true);
  expect(JSON.parse(Buffer.from(signed!.split('.')[1]!, 'base64url').toString()).aud).toBe(
    new URL(receiver.url).origin,
  );
  expect([key, headers['content-encoding']]).toEqual([(await user.gql('{ getPushKey }')).getPushKey, 'aes128gcm']);

  receiver.answer = (response) => response.writeHead(410).end();
  await comment('Gone');
  await expect.poll(takesPush).toBe(false);

  await user.mutate('setPushDevice', device);
  await user.mutate('logout', { refreshToken: user.refreshToken });
  await user.signIn();
  const other = await listen();
  await user.mutate('setPushDevice', pushDevice(other).device);
  await comment('After signing out');
  await until('a push to the other device', () => other.deliveries.length);
  expect(receiver.deliveries).toHaveLength(2);
});

test(
  'a comment is told once and mailed, though services are killed right after it',
  { tag: '@long' },
  async ({ system, user }) => {
    test.slow();
    const { ben, taskId, comment } = await taskWithTeammate(user);

    await comment('Kept');
    await Promise.all([system.crash('task-service'), system.crash('comms-service')]);

    await system.mail.take(user.email, `/tasks/${taskId}`);
    expect(await notificationsOf(user)).toEqual({
      unread: 1,
      data: [{ kind: 'commented', isRead: false, excerpt: 'Kept', actor: { _id: ben.id }, task: { name: 'Plan' } }],
    });
  },
);
