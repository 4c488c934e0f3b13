import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { TOTP } from 'otpauth';
import { Client, expect, mutation, newAddress, PROCESSES, test, until, User, type Json } from '../support';

test('an address is one account however it is typed, and a password may hold spaces and any script', async ({
  system,
}) => {
  const user = new User(system, newAddress());
  user.password = ' Пароль 密码 café ';
  await user.mutate('signUp', { email: ` ${user.email.toUpperCase()} ` });
  await user.verify();

  const again = await user.mutate(
    'signIn',
    { email: `${user.email.replace('u', 'U')} `, password: user.password.normalize('NFD') },
    'accessToken',
  );

  expect((await new Client(system, again.accessToken).gql('{ me { _id } }')).me._id).toBe(user.id);
});

test('the refresh cookie rotates, and signing out ends it', async ({ request, user }) => {
  await request.post('/graphql', {
    data: {
      query: mutation('signIn', 'accessToken'),
      variables: { data: { email: user.email, password: user.password } },
    },
  });
  const cookie = async () => (await request.storageState()).cookies.find(({ name }) => name === 'refreshToken')?.value;
  const first = await cookie();

  expect(Object.keys(await (await request.post('/auth/refreshTokens')).json())).toEqual(['accessToken']);
  const second = await cookie();
  expect(second).not.toBe(first);

  await request.post('/graphql', { data: { query: 'mutation { logout }' } });
  expect((await request.post('/auth/refreshTokens', { data: { refreshToken: second } })).status()).toBe(401);
});

test('once the mail is out, neither the database nor a log holds a password or a usable token', async ({
  system,
  user,
}) => {
  const invited = newAddress();
  await user.mutate('resetPassword', { email: user.email });
  await user.mutate('inviteMember', { email: invited }, '_id');
  const totp = await user.mutate('startTotp', { password: user.password }, 'secret');
  const feed = (await user.gql('mutation { resetCalendarFeed }')).resetCalendarFeed;
  const reset = await system.mail.take(user.email, '/setPassword/');
  await Promise.all([fetch(feed), fetch(reset.link)]);
  const secrets = [
    user.password,
    ...user.refreshToken.split('.'),
    totp.secret,
    ...(await user.mutate('confirmTotp', { code: new TOTP(totp).generate() })),
    (await user.mutate('createApiToken', { name: 'script' }, 'secret')).secret,
    feed.slice(-40, -4),
    reset.token,
    (await system.mail.take(invited)).token,
  ];

  const found = (text: string) => secrets.filter((secret) => text.includes(secret));
  await expect.poll(async () => found(JSON.stringify(await system.dump()))).toEqual([]);
  expect((await system.dump())['tasklane_auth.users']).toContain(user.email);
  expect(found(PROCESSES.map((name) => readFileSync(join(system.data, 'logs', `${name}.log`), 'utf8')).join())).toEqual(
    [],
  );
});

test('a deleted account leaves no personal data, and takes the work that was its alone', async ({ system, user }) => {
  const leaver = await user.invite();
  const shared = await user.mutate('createTask', { name: 'Shared work' }, '_id');
  await leaver.mutate('addComment', { taskId: shared._id, text: 'Still readable' }, '_id');
  const own = await leaver.mutate('createOrganization', { name: 'Mine' }, '_id');
  leaver.token = (await leaver.mutate('switchOrganization', own, 'accessToken')).accessToken;
  await leaver.mutate('createTask', { name: 'Private work' }, '_id');

  await leaver.mutate('deleteAccount', { password: leaver.password });

  await until('the erasure', async () => {
    const dump = await system.dump();
    return (
      !JSON.stringify(dump).includes(leaver.email.split('@')[0] ?? '') &&
      !dump['tasklane_tasks.tasks']?.includes(own._id)
    );
  });
  expect(await user.tasks('comments { text authorName }')).toEqual([
    { comments: [{ text: 'Still readable', authorName: 'Deleted user' }] },
  ]);
});

for (const [event, code, cause] of [
  ['signing out', 'unauthorized', (member: User) => member.mutate('logout', { refreshToken: member.refreshToken })],
  [
    'a role change',
    'accessTokenExpired',
    (member: User, owner: User) => owner.mutate('setMemberRole', { _id: member.id, role: 'viewer' }, '_id'),
  ],
  ['removal', 'accessTokenExpired', (member: User, owner: User) => owner.mutate('removeMember', { _id: member.id })],
  [
    'a new password',
    'unauthorized',
    async (member: User) => {
      await member.mutate('resetPassword', { email: member.email });
      await member.mutate('setPassword', {
        passwordTokenId: (await member.site.mail.take(member.email, '/setPassword/')).token,
        password: 'another good one',
      });
    },
  ],
] as const) {
  test(`${event} ends the access token and its socket`, async ({ user }) => {
    const member = await user.invite();
    const watch = await member.watch();

    await cause(member, user);

    await expect.poll(() => watch.closedWith).toBe(4403);
    expect(await member.outcome('{ getTasks { total } }')).toBe(code);
  });
}

test(
  'guesses in aliases and batches count one by one, and do not lock out a browser that signed in before',
  { tag: '@long' },
  async ({ request, startSystem }) => {
    const system = await startSystem({ env: { TASKLANE_RATE_LIMITS: 'on' } });
    const user = await User.signUp(system);
    const post = async (data: object) => (await request.post(`${system.url}/graphql`, { data })).json();
    const signIn = {
      query: mutation('signIn', 'accessToken'),
      variables: { data: { email: user.email, password: user.password } },
    };
    await post(signIn);

    const guess = `signIn(data: {email: "${user.email}", password: "a wrong guess"}) { accessToken }`;
    const batch = await fetch(`${system.url}/graphql`, {
      method: 'POST',
      headers: { 'content-type': 'application/json' },
      body: JSON.stringify(Array(20).fill({ query: `mutation { a: ${guess} b: ${guess} }` })),
    });
    const codes = ((await batch.json()) as Json[])
      .flatMap(({ errors }) => errors)
      .map(({ extensions }) => extensions.code);

    expect(codes.filter((code) => code !== 'rateLimited')).toEqual(Array(10).fill('invalidCredentials'));
    expect(await user.outcome(signIn.query, signIn.variables)).toBe('rateLimited');
    expect(await post(signIn)).not.toHaveProperty('errors');
  },
);

test('an address with ß gets its mail at its own domain', async ({ system }) => {
  const name = newAddress().split('@')[0];
  await new Client(system).mutate('signUp', { email: `${name}@straße.example` });

  // The parser shows the domain in Unicode.
  await system.mail.take(`${name}@straße.example`);
  expect(await system.mail.all(`${name}@strasse.example`)).toEqual([]);
});

test('the calendar feed answers HEAD as it does GET', async ({ user }) => {
  const { resetCalendarFeed: url } = await user.gql('mutation { resetCalendarFeed }');

  const answer = await fetch(url, { method: 'HEAD' });

  expect([answer.status, answer.headers.get('content-type')]).toEqual([200, 'text/calendar; charset=utf-8']);
  expect((await fetch(url.replace('.ics', 'x.ics'), { method: 'HEAD' })).status).toBe(404);
});
