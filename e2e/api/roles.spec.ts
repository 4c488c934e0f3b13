import { buildClientSchema, getIntrospectionQuery } from 'graphql';
import { Client, expect, mutation, newAddress, test, until, User, type Json, type Role } from '../support';
import { download, upload } from '../support/transfer';

/** The least that an operation asks of its caller. `session` is any role, but no API token. An `editor` may edit the project, and a `manager` is one who is no guest. A `writer` is anyone but a read-only token, and `anyEditor` is also no viewer. */
type Needs =
  | 'nothing'
  | 'session'
  | 'viewer'
  | 'writer'
  | 'anyEditor'
  | 'editor'
  | 'manager'
  | 'member'
  | 'admin'
  | 'adminsSession'
  | 'owner'
  | 'ownersSession'
  | 'instanceAdmin';

interface Ids {
  task: string;
  project: string;
  comment: string;
  member: string;
  invitation: string;
}

interface Row {
  needs: Needs;
  query: string;
  data?: (ids: Ids) => Json;
  /** What a caller who is let through gets, where the arguments are wrong on purpose. */
  allowed?: string;
}

const change = (needs: Needs, name: string, selection: string, data: Row['data'], allowed?: string) => ({
  [name]: { needs, query: mutation(name, selection), data, allowed },
});
const wrongPassword = () => ({ password: 'not the password' });

const TABLE: Record<string, Row> = {
  health: { needs: 'nothing', query: '{ health }' },
  verifyPasswordToken: {
    needs: 'nothing',
    query: '{ verifyPasswordToken(data: {passwordTokenId: "x"}) }',
    allowed: 'passwordTokenInvalid',
  },
  describePasswordToken: {
    needs: 'nothing',
    query: '{ describePasswordToken(data: {passwordTokenId: "x"}) { email } }',
    allowed: 'passwordTokenInvalid',
  },
  describeInvitation: {
    needs: 'nothing',
    query: '{ describeInvitation(data: {invitationTokenId: "x"}) { email } }',
    allowed: 'invitationInvalid',
  },
  ...change('nothing', 'signUp', '', () => ({ email: newAddress() })),
  ...change(
    'nothing',
    'verifyEmail',
    'passwordTokenId',
    () => ({ verificationTokenId: 'x' }),
    'verificationTokenInvalid',
  ),
  ...change('nothing', 'setPassword', '', () => ({ passwordTokenId: 'x', ...wrongPassword() }), 'passwordTokenInvalid'),
  ...change('nothing', 'resetPassword', '', () => ({ email: newAddress() })),
  ...change(
    'nothing',
    'signIn',
    'accessToken',
    () => ({ email: newAddress(), ...wrongPassword() }),
    'invalidCredentials',
  ),
  ...change('nothing', 'refreshTokens', 'accessToken', () => ({ refreshToken: 'x' }), 'refreshTokenInvalid'),
  ...change('nothing', 'logout', '', () => ({ refreshToken: 'x' })),
  ...change('nothing', 'acceptInvitation', 'orgId', () => ({ invitationTokenId: 'x' }), 'invitationInvalid'),
  getSignInOptions: { needs: 'nothing', query: '{ getSignInOptions { hasPasswords } }' },
  startPasskeySignIn: { needs: 'nothing', query: 'mutation { startPasskeySignIn }' },
  ...change('nothing', 'signInWithPasskey', 'codeToken', () => ({ response: '{}' }), 'invalidCredentials'),
  ...change('nothing', 'signInWithCode', 'accessToken', () => ({ codeToken: 'x', code: '0' }), 'signInExpired'),
  ...change('nothing', 'activateWithProvider', '', () => ({ passwordTokenId: 'x' }), 'passwordTokenInvalid'),

  getCredentials: { needs: 'session', query: '{ getCredentials { hasPassword } }' },
  startPasskeyConfirmation: { needs: 'session', query: 'mutation { startPasskeyConfirmation }' },
  startPasskeyRegistration: {
    needs: 'session',
    query: 'mutation { startPasskeyRegistration }',
    allowed: 'confirmationRequired',
  },
  ...change('session', 'confirmWithPassword', '', wrongPassword, 'invalidCredentials'),
  ...change('session', 'confirmWithPasskey', '', () => ({ response: '{}' }), 'invalidCredentials'),
  ...change('session', 'addPasskey', '_id', () => ({ name: 'Key', response: '{}' }), 'invalidCredentials'),
  ...change('session', 'renamePasskey', '_id', () => ({ _id: 'x', name: 'Key' }), 'notFound'),
  ...change('session', 'removePasskey', '', () => ({ _id: 'x' }), 'confirmationRequired'),
  ...change('session', 'visitProvider', '', () => ({ purpose: 'link' }), 'confirmationRequired'),
  ...change('session', 'unlinkIdentity', '', () => ({ _id: 'x' }), 'confirmationRequired'),
  getSessions: { needs: 'session', query: '{ getSessions { _id } }' },
  getApiTokens: { needs: 'session', query: '{ getApiTokens { _id } }' },
  endOtherSessions: { needs: 'session', query: 'mutation { endOtherSessions }' },
  resetCalendarFeed: { needs: 'session', query: 'mutation { resetCalendarFeed }' },
  ...change('session', 'updateProfile', '_id', () => ({ locale: 'en' })),
  ...change(
    'session',
    'changePassword',
    '',
    () => ({ currentPassword: 'wrong', newPassword: 'a good new one' }),
    'invalidCredentials',
  ),
  ...change('session', 'endSession', '', () => ({ _id: 'x' })),
  ...change('session', 'startTotp', 'secret', wrongPassword, 'invalidCredentials'),
  ...change('session', 'confirmTotp', '', () => ({ code: '000000' }), 'invalidInput'),
  ...change('session', 'disableTotp', '', wrongPassword, 'invalidCredentials'),
  ...change('session', 'createApiToken', 'secret', () => ({ name: 'script' })),
  ...change('session', 'revokeApiToken', '', () => ({ _id: 'x' })),
  ...change('session', 'deleteAccount', '', wrongPassword, 'invalidCredentials'),
  ...change('session', 'createOrganization', '_id', () => ({ name: 'Another' })),
  ...change('session', 'switchOrganization', 'accessToken', () => ({ _id: 'x' }), 'notFound'),

  me: { needs: 'viewer', query: '{ me { _id } }' },
  findOrganizations: { needs: 'viewer', query: '{ findOrganizations(taskId: "task") }' },
  getMembers: { needs: 'viewer', query: '{ getMembers { _id } }' },
  getProjects: { needs: 'viewer', query: '{ getProjects { _id } }' },
  getTaskById: { needs: 'viewer', query: '{ getTaskById(_id: "task") { _id } }' },
  getTasks: {
    needs: 'viewer',
    query: '{ getTasks { data { _id comments { _id } activity { at } relations { kind } } } }',
  },
  getNotifications: { needs: 'viewer', query: '{ getNotifications { unread } }' },
  getNotificationSettings: { needs: 'viewer', query: '{ getNotificationSettings { morningMail } }' },
  getPushKey: { needs: 'viewer', query: '{ getPushKey }' },
  getAttachmentUrl: { needs: 'viewer', query: '{ getAttachmentUrl(_id: "file") }' },
  setPushDevice: { needs: 'session', query: 'mutation { setPushDevice }' },
  ...change('session', 'updateNotificationSettings', 'morningMail', () => ({ byPush: false })),
  ...change('writer', 'markNotificationsRead', '', () => ({})),
  ...change('writer', 'watchTask', '_id', ({ task }) => ({ taskId: task, isWatching: true })),
  ...change('anyEditor', 'deleteAttachment', '', () => ({ _id: 'none' })),
  getLabels: { needs: 'viewer', query: '{ getLabels { name } }' },
  getTaskLinks: { needs: 'viewer', query: '{ getTaskLinks { kind } }' },
  getSavedViews: { needs: 'viewer', query: '{ getSavedViews { _id } }' },
  ...change('writer', 'setSavedView', '_id', () => ({ _id: 'view', name: 'Mine', address: '/today' })),
  ...change('writer', 'deleteSavedView', '', () => ({ _id: 'view' })),

  ...change('member', 'createProject', '_id', () => ({ name: 'New' })),
  ...change('manager', 'updateProject', '_id', ({ project }) => ({ _id: project, name: 'Renamed' })),
  ...change('manager', 'setProjectMember', '_id', ({ project, member }) => ({
    projectId: project,
    userId: member,
    access: 'read',
  })),
  ...change('manager', 'deleteProject', '', ({ project }) => ({ _id: project })),
  ...change('manager', 'restoreProject', '_id', ({ project }) => ({ _id: project })),
  ...change('manager', 'setColumn', '_id', ({ project }) => ({ projectId: project, _id: 'ideas', name: 'Ideas' })),
  ...change('manager', 'deleteColumn', '_id', ({ project }) => ({
    projectId: project,
    _id: 'ideas',
    moveToId: 'todo',
  })),
  ...change('member', 'duplicateProject', 'name', ({ project }) => ({ _id: project })),
  ...change('anyEditor', 'editTasks', 'changedIds', ({ task }) => ({ updates: [{ _id: task, priority: 'high' }] })),
  ...change('member', 'updateLabel', '', () => ({ name: 'ours', newName: 'theirs' })),
  ...change('member', 'deleteLabel', '', () => ({ name: 'ours' })),
  ...change('editor', 'duplicateTask', 'name', ({ task }) => ({ _id: task })),
  ...change('editor', 'setRelation', '_id', ({ task }) => ({ taskId: task, otherId: 'other', kind: 'relates' })),
  ...change('editor', 'createTask', '_id', ({ project }) => ({ name: 'New', projectId: project })),
  ...change('editor', 'updateTask', '_id', ({ task }) => ({ _id: task, name: 'Renamed' })),
  ...change('editor', 'moveTask', '_id', ({ task }) => ({ _id: task, status: 'review' })),
  ...change('editor', 'setChecklistItem', '_id', ({ task }) => ({ taskId: task, _id: 'item', text: 'Step' })),
  ...change('editor', 'deleteChecklistItem', '_id', ({ task }) => ({ taskId: task, _id: 'item' })),
  ...change('editor', 'addComment', '_id', ({ task, comment }) => ({ _id: comment, taskId: task, text: 'Hello' })),
  ...change('editor', 'editComment', '_id', ({ comment }) => ({ _id: comment, text: 'Edited' })),
  ...change('editor', 'deleteComment', '', ({ comment }) => ({ _id: comment })),
  ...change('editor', 'deleteTask', '', ({ task }) => ({ _id: task })),
  ...change('editor', 'restoreTask', '_id', ({ task }) => ({ _id: task })),

  getInvitations: { needs: 'admin', query: '{ getInvitations { _id } }' },
  ...change('admin', 'inviteMember', '_id', () => ({ email: newAddress() })),
  ...change('admin', 'revokeInvitation', '', ({ invitation }) => ({ _id: invitation })),
  ...change('admin', 'setMemberRole', '_id', ({ member }) => ({ _id: member, role: 'member' })),
  ...change('admin', 'removeMember', '', ({ member }) => ({ _id: member })),
  getWebhooks: { needs: 'adminsSession', query: '{ getWebhooks { _id } }' },
  getWebhookDeliveries: {
    needs: 'adminsSession',
    query: '{ getWebhookDeliveries(webhookId: "x") { _id } }',
    allowed: 'notFound',
  },
  ...change('adminsSession', 'createWebhook', 'secret', () => ({ url: 'no address' }), 'invalidInput'),
  ...change('adminsSession', 'updateWebhook', '_id', () => ({ _id: 'x' }), 'notFound'),
  ...change('adminsSession', 'rotateWebhookSecret', 'secret', () => ({ _id: 'x' }), 'notFound'),
  ...change('adminsSession', 'testWebhook', '_id', () => ({ _id: 'x' }), 'notFound'),
  ...change('adminsSession', 'resendWebhookDelivery', '_id', () => ({ _id: 'x' }), 'notFound'),
  ...change('adminsSession', 'deleteWebhook', '', () => ({ _id: 'x' })),
  getJoinableProjects: { needs: 'ownersSession', query: '{ getJoinableProjects { _id } }' },
  ...change('ownersSession', 'joinProject', '_id', () => ({ _id: 'none' })),
  ...change('owner', 'renameOrganization', '_id', () => ({ name: 'Renamed' })),
  ...change('ownersSession', 'requireSecondFactor', '_id', () => ({ isRequired: false })),
  ...change('ownersSession', 'deleteOrganization', '', () => ({ name: 'x' }), 'confirmationRequired'),

  getAccounts: { needs: 'instanceAdmin', query: '{ getAccounts { nextCursor } }' },
  getAllOrganizations: { needs: 'instanceAdmin', query: '{ getAllOrganizations { nextCursor } }' },
  getAdminLog: { needs: 'instanceAdmin', query: '{ getAdminLog { nextCursor } }' },
  getParkedMail: { needs: 'instanceAdmin', query: '{ getParkedMail { _id } }' },
  getProviderStatus: { needs: 'instanceAdmin', query: '{ getProviderStatus { issuer } }' },
  sendTestMail: { needs: 'instanceAdmin', query: 'mutation { sendTestMail { answer } }' },
  ...change('instanceAdmin', 'resendParkedMail', '', () => ({ _id: 'x' })),
  ...change('instanceAdmin', 'setAccountEnabled', '_id', () => ({ _id: 'x', isEnabled: true }), 'confirmationRequired'),
  ...change('instanceAdmin', 'resetSecondFactor', '_id', () => ({ _id: 'x' }), 'confirmationRequired'),
};

const READ: Needs[] = ['nothing', 'viewer'];
const apiToken = async (owner: User, readOnly: boolean) => new Client(owner.site, await owner.apiToken(readOnly));

const SIGNED_IN: Needs[] = [...READ, 'writer', 'session'];
const MEMBER: Needs[] = ['anyEditor', 'member'];
const WORK: Needs[] = [...MEMBER, 'editor', 'manager'];

/** Someone with that role who has been added to the project, which is private. */
const insider = (role: Role, access: 'read' | 'edit') => async (owner: User) => {
  const user = await owner.invite(role);
  await owner.share('project', user, access);
  return user;
};

async function inOpenProject(owner: User, role: Role) {
  await owner.mutate('updateProject', { _id: 'project', isPrivate: false }, '_id');
  return owner.invite(role);
}

/** Those outside a private project are in privacy.spec.ts. */
const CALLERS: Record<string, [Needs[], (owner: User) => Promise<Client> | Client]> = {
  'no token': [['nothing'], (owner) => new Client(owner.site)],
  'a guest who may read': [[...SIGNED_IN, 'anyEditor'], insider('guest', 'read')],
  'a guest who may edit': [[...SIGNED_IN, 'anyEditor', 'editor'], insider('guest', 'edit')],
  'a viewer of an open project': [SIGNED_IN, (owner) => inOpenProject(owner, 'viewer')],
  'a viewer who was added to edit': [SIGNED_IN, insider('viewer', 'edit')],
  'a member in an open project': [[...SIGNED_IN, ...WORK], (owner) => inOpenProject(owner, 'member')],
  'a member who may read': [[...SIGNED_IN, ...MEMBER], insider('member', 'read')],
  'a member who may edit': [[...SIGNED_IN, ...WORK], insider('member', 'edit')],
  'an admin who may read': [[...SIGNED_IN, ...MEMBER, 'admin', 'adminsSession'], insider('admin', 'read')],
  'an admin who may edit': [[...SIGNED_IN, ...WORK, 'admin', 'adminsSession'], insider('admin', 'edit')],
  'an owner': [[...SIGNED_IN, ...WORK, 'admin', 'adminsSession', 'owner', 'ownersSession'], (owner) => owner],
  "an owner's API token": [[...READ, 'writer', ...WORK, 'admin', 'owner'], (owner) => apiToken(owner, false)],
  "an owner's read-only API token": [READ, (owner) => apiToken(owner, true)],
};

async function fill(owner: User): Promise<Ids> {
  await owner.mutate('createProject', { _id: 'project', name: 'Ours', isPrivate: true }, '_id');
  await owner.mutate('createTask', { _id: 'task', name: 'Ours', projectId: 'project' }, '_id');
  await owner.mutate('createTask', { _id: 'other', name: 'Ours too', projectId: 'project' }, '_id');
  const invitation = (await owner.mutate('inviteMember', { email: newAddress() }, '_id'))._id;
  return {
    task: 'task',
    project: 'project',
    comment: 'comment',
    member: (await owner.invite('viewer')).id,
    invitation,
  };
}

test('every operation of the running gateway has a row', async ({ user }) => {
  const schema = buildClientSchema(await user.gql(getIntrospectionQuery()));
  const operations = [schema.getQueryType(), schema.getMutationType(), schema.getSubscriptionType()].flatMap((type) =>
    Object.keys(type?.getFields() ?? {}),
  );

  // The subscription is tried with every caller below.
  expect(operations.sort()).toEqual([...Object.keys(TABLE), 'changes'].sort());
});

for (const [who, [may, become]] of Object.entries(CALLERS)) {
  test(`${who} may do exactly what the table says`, async ({ user }) => {
    const ids = await fill(user);
    const caller = await become(user);
    // The others write a comment of their own.
    if (!may.includes('editor'))
      await user.mutate('addComment', { _id: ids.comment, taskId: ids.task, text: 'Ours' }, '_id');
    const refusal = caller.token ? 'forbidden' : 'unauthorized';

    for (const [name, { needs, query, data, allowed = 'ok' }] of Object.entries(TABLE)) {
      expect
        .soft(await caller.outcome(query, { data: data?.(ids) }), name)
        .toBe(may.includes(needs) ? allowed : refusal);
    }
    const imported = await upload(caller, 'Name\nImported', `projectId=${ids.project}`);
    expect(imported.code ?? 'ok', 'POST /import').toBe(may.includes('manager') ? 'ok' : refusal);
    expect(await (await download(caller, 'csv')).text(), 'GET /export').toContain(
      caller.token ? `"${ids.task}"` : refusal,
    );
    const watch = await caller.watch();
    expect(watch.events[0]?.kind).toBe(caller.token ? 'ready' : undefined);
    await watch.stop();
  });
}

test("the instance's admin may do what the table says, and sees nobody's work", async ({ admin, user }) => {
  await fill(user);

  for (const [name, { needs, query, data, allowed = 'ok' }] of Object.entries(TABLE)) {
    if (needs === 'instanceAdmin')
      expect.soft(await admin.outcome(query, { data: data?.({} as Ids) }), name).toBe(allowed);
  }
  expect(await admin.gql('{ getTaskById(_id: "task") { name } }')).toEqual({ getTaskById: null });
  expect(await admin.outcome(mutation('switchOrganization', 'accessToken'), { data: { _id: user.orgId } })).toBe(
    'notFound',
  );
});

test('an owner without the second factor that their organization requires has only their account', async ({ user }) => {
  const ids = await fill(user);
  const caller = await insider('owner', 'edit')(user);
  const feed = (await caller.gql('mutation { resetCalendarFeed }')).resetCalendarFeed;
  const own = await caller.mutate('createOrganization', { name: 'Own' }, '_id');
  const elsewhere = new Client(user.site, (await caller.mutate('switchOrganization', own, 'accessToken')).accessToken);
  await caller.mutate('switchOrganization', { _id: user.orgId }, 'accessToken');
  const watch = await caller.watch();
  await user.turnTotpOn();

  await user.mutate('requireSecondFactor', { isRequired: true }, '_id');

  await until('the socket to close', () => watch.closedWith);
  await caller.refresh();
  const ofTheOrganization = /ApiToken|createOrganization|CalendarFeed|Push|Notification/;
  for (const [name, { needs, query, data, allowed = 'ok' }] of Object.entries(TABLE)) {
    const isOwn = needs === 'nothing' || name === 'me' || (needs === 'session' && !ofTheOrganization.test(name));
    // These two show nothing: a public key, and a link that is checked when it is used.
    const isHarmless = name === 'getPushKey' || name === 'getAttachmentUrl';
    const refusal = needs === 'instanceAdmin' ? 'forbidden' : 'secondFactorRequired';
    expect.soft(await caller.outcome(query, { data: data?.(ids) }), name).toBe(isOwn || isHarmless ? allowed : refusal);
  }
  expect((await fetch(feed)).status).toBe(404);
  expect((await download(caller, 'csv')).status).toBe(403);
  expect(await elsewhere.gql('{ findOrganizations(taskId: "task") }')).toEqual({ findOrganizations: [] });
});

test("a stranger who knows an organization's ids learns and changes nothing", async ({ system, user }) => {
  const ids = await fill(user);
  await user.mutate('addComment', { _id: ids.comment, taskId: ids.task, text: 'Ours' }, '_id');
  const everything = () =>
    user.gql(`{ me { organization { name } } getMembers { _id role } getInvitations { _id } getProjects { name }
    getTasks { data { name version comments { text } } } }`);
  const before = await everything();
  const stranger = await User.signUp(system);
  const madeUp: Ids = { task: 'none', project: 'none', comment: 'none', member: 'none', invitation: 'none' };
  const own = await stranger.mutate('createTask', { name: 'Theirs' }, '_id');
  const probes: Row[] = [
    ...Object.values(TABLE).filter(({ data }) => data?.length),
    {
      needs: 'member',
      query: mutation('createTask', 'name'),
      data: ({ project }) => ({ name: 'x', projectId: project }),
    },
    {
      needs: 'member',
      query: mutation('createTask', 'name'),
      data: ({ member }) => ({ name: 'x', assigneeId: member }),
    },
    { needs: 'member', query: mutation('updateTask', 'name'), data: ({ project }) => ({ ...own, projectId: project }) },
    { needs: 'member', query: mutation('updateTask', 'name'), data: ({ member }) => ({ ...own, assigneeId: member }) },
    {
      needs: 'member',
      query: mutation('moveTask', 'status'),
      data: ({ task }) => ({ ...own, status: 'todo', afterId: task }),
    },
  ];

  for (const { query, data } of probes) {
    expect
      .soft(await stranger.send(query, { data: data?.(ids) }), query)
      .toEqual(await stranger.send(query, { data: data?.(madeUp) }));
  }
  expect(await stranger.outcome(mutation('switchOrganization', 'accessToken'), { data: { _id: user.orgId } })).toBe(
    'notFound',
  );
  expect(await stranger.gql('{ getTaskById(_id: "task") { name } }')).toEqual({ getTaskById: null });
  expect(await stranger.mutate('createTask', { _id: ids.task, name: 'Same id' }, 'name')).toEqual({ name: 'Same id' });
  expect(await everything()).toEqual(before);
});
