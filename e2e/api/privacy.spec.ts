import { expect, mutation, type Role, type System, test, until, User } from '../support';
import { seeded } from '../support/seeded';
import { download, upload } from '../support/transfer';

// Two organizations get the same visible work. One of them also gets hidden work, at random moments in between. An
// outsider then tries everything in both, and must not be able to tell them apart.

const SEEDS = (process.env.PRIVACY_SEEDS ?? '1').split(',').map(Number);
const STEPS = 40;
const WORDS = ['invoice', 'launch', 'budget'];
const STATUSES = ['todo', 'review', 'done'];
const PROJECT = '_id name isPrivate access version deletedAt members { userId access } columns { _id name }';
const TASK = `_id name description status labels dueDate version commentCount projectId assigneeId
  columnId parentId subtaskCount assigneeIds relations { kind task { _id name } } project { name } assignee { name } comments { _id text author { name } } activity { field from to actor { name } }`;

/** Makes the tasks `<prefix>0`, `<prefix>1`, … and changes them at random, always in the same way for one seed. */
function worker(
  user: User,
  seed: number,
  prefix: string,
  projectIds: (string | null)[],
  assigneeIds: (string | null)[],
) {
  const { below, pick } = seeded(seed);
  let count = 0;
  const create = () =>
    user.mutate(
      'createTask',
      {
        _id: prefix + count++,
        name: `${pick(WORDS)} ${prefix}`,
        projectId: pick(projectIds),
        assigneeId: pick(assigneeIds),
        status: pick(STATUSES),
        labels: [pick(WORDS)],
        dueDate: `2083-01-1${below(9)}`,
      },
      '_id',
    );
  return () => {
    if (count < 3) return create();
    const _id = prefix + (1 + below(count - 1));
    const send = (name: string, data: object, selection = '_id') => user.send(mutation(name, selection), { data });
    return pick([
      create,
      create,
      () => send('updateTask', { _id, description: pick(WORDS), projectId: pick(projectIds) }),
      () => send('moveTask', { _id, status: pick(STATUSES) }),
      () => send('addComment', { _id: `${_id}-comment`, taskId: _id, text: pick(WORDS) }),
      () => send('setRelation', { taskId: _id, otherId: `${prefix}0`, kind: 'blocks' }),
      () => send('updateTask', { _id, parentId: prefix + 1, addLabels: [`${prefix} only`] }),
      () => send('deleteTask', { _id }, ''),
    ])();
  };
}

async function makeHiddenWork(keeper: User, outsider: User, seed: number) {
  for (const _id of ['secret', 'binned'])
    await keeper.mutate('createProject', { _id, name: 'Errands', isPrivate: true }, '_id');
  // The outsider was once assigned there, and has since been taken off the project.
  await keeper.share('secret', outsider);
  await keeper.mutate(
    'createTask',
    { _id: 'former', name: 'budget', projectId: 'secret', assigneeId: outsider.id, dueDate: '2083-01-15' },
    '_id',
  );
  await outsider.send(mutation('addComment', '_id'), {
    data: { _id: 'former-comment', taskId: 'former', text: 'Mine' },
  });
  await keeper.share('secret', outsider, null);
  return worker(keeper, seed + 1, 'hidden', ['secret', 'binned'], [keeper.id, null]);
}

async function tryEverything(outsider: User, keeper: User) {
  const change = (name: string, selection: string, data: object) => outsider.send(mutation(name, selection), { data });
  const list = (filters: object, sortBy: object[] = []) =>
    outsider.send(
      `query($filters: TaskFilters, $sortBy: [TaskSortBy!]) { getTasks(filters: $filters, sortBy: $sortBy, limit: 20) { total data { ${TASK} } } }`,
      { filters, sortBy },
    );
  const answers = [
    await outsider.send(
      `{ getProjects(includeArchived: true) { ${PROJECT} } trash: getProjects(inTrash: true) { ${PROJECT} } getMembers { _id } }`,
    ),
    await outsider.send(
      '{ getLabels { name color } getTaskLinks { taskId otherId kind isOpen } getSavedViews { name address } }',
    ),
    await outsider.send('{ a: findOrganizations(taskId: "hidden0") b: findOrganizations(projectId: "secret") }'),
    await outsider.send(`{ getTaskById(_id: "hidden0") { ${TASK} } }`),
    await list({}, [
      { field: 'name', method: 'desc' },
      { field: 'createdAt', method: 'asc' },
    ]),
  ];
  for (const filters of [
    {},
    { inTrash: true },
    { inInbox: true },
    { inInbox: false },
    { projectId: 'secret' },
    { inArchivedProject: true },
    { assigneeId: outsider.id },
    { assigneeId: keeper.id },
    { status: ['done'] },
    { labels: ['budget'] },
    { dueTo: '2083-01-15' },
    { search: 'hidden' },
    { search: 'invoice' },
    { parentId: 'hidden1' },
    { columnId: 'confidential' },
    { name: { regex: 'hid' } },
    { _id: { in: ['hidden0', 'former', 'open0'] } },
  ]) {
    answers.push(await list(filters));
  }
  for (const _id of ['hidden0', 'hidden1', 'former']) {
    answers.push(
      await change('updateTask', TASK, { _id, name: 'Changed' }),
      await change('moveTask', TASK, { _id, status: 'done' }),
      await change('moveTask', 'status', { _id: 'open0', status: 'todo', afterId: _id }),
      await change('setChecklistItem', TASK, { taskId: _id, _id: 'item', text: 'Step' }),
      await change('deleteChecklistItem', TASK, { taskId: _id, _id: 'item' }),
      await change('addComment', 'text', { taskId: _id, text: 'Hello' }),
      await change('editComment', 'text', { _id: `${_id}-comment`, text: 'Changed' }),
      await change('deleteComment', '', { _id: `${_id}-comment` }),
      await change('setRelation', TASK, { taskId: 'open0', otherId: _id, kind: 'relates' }),
      await change('setRelation', TASK, { taskId: _id, otherId: 'open0' }),
      await change('updateTask', TASK, { _id: 'open0', parentId: _id }),
      await change('duplicateTask', TASK, { _id }),
      await change('editTasks', 'changedIds refusals { taskId code message }', { updates: [{ _id, name: 'Changed' }] }),
      await change('deleteTask', '', { _id }),
      await change('restoreTask', TASK, { _id }),
    );
  }
  for (const _id of ['secret', 'binned']) {
    answers.push(
      await change('createTask', 'name', { name: 'New', projectId: _id }),
      await change('updateTask', 'name', { _id: 'open0', projectId: _id }),
      await change('updateProject', PROJECT, { _id, isPrivate: false }),
      await change('setProjectMember', PROJECT, { projectId: _id, userId: outsider.id, access: 'edit' }),
      await change('inviteMember', 'role', { email: `second-${outsider.email}`, role: 'guest', projectId: _id }),
      await change('setColumn', PROJECT, { projectId: _id, _id: 'todo', name: 'Changed' }),
      await change('deleteColumn', PROJECT, { projectId: _id, _id: 'review', moveToId: 'todo' }),
      await change('duplicateProject', PROJECT, { _id, withTasks: true }),
      await change('setSavedView', 'name', { _id: 'peek', name: 'Peek', address: `/projects/${_id}` }),
      await change('restoreProject', PROJECT, { _id }),
      await change('deleteProject', '', { _id }),
      await upload(outsider, 'Name\nImported', `projectId=${_id}`),
    );
  }
  answers.push(
    await change('updateLabel', '', { name: 'hidden only', newName: 'found' }),
    await change('deleteLabel', '', { name: 'hidden only' }),
    await change('deleteSavedView', '', { _id: 'errands' }),
  );
  const feed = (await outsider.gql('mutation { resetCalendarFeed }')).resetCalendarFeed as string;
  const files = [
    await fetch(new URL(feed, outsider.site.url)),
    await download(outsider, 'json'),
    await download(outsider, 'csv'),
  ];
  expect(files.map(({ status }) => status)).toEqual([200, 200, 200]);
  // The file is named like the hidden projects, so it would merge into one if it could.
  const imported = await upload(outsider, 'Name\nImported', 'name=Errands.csv&dryRun=true');
  return { answers, imported, files: await Promise.all(files.map((file) => file.text())) };
}

/** All that the outsider saw, without what differs between any two organizations: ids of people, times, positions and numbers, which may have gaps anyway. */
async function world(system: System, role: Role, seed: number, hasHiddenWork: boolean) {
  const keeper = await User.signUp(system);
  const outsider = await keeper.invite(role);
  await keeper.mutate('createProject', { _id: 'shared', name: 'Shared', isPrivate: true }, '_id');
  await keeper.share('shared', outsider);
  const hiddenStep = hasHiddenWork ? await makeHiddenWork(keeper, outsider, seed) : undefined;
  const openStep = worker(keeper, seed, 'open', role === 'guest' ? ['shared'] : ['shared', null], [
    outsider.id,
    keeper.id,
  ]);
  const watch = await outsider.watch(`kind taskId task { _id version } project { ${PROJECT} }`);
  const caughtUp = async () => {
    const { _id } = await keeper.mutate(
      'createTask',
      {
        _id: `mark${watch.events.filter(({ task }) => task?._id.startsWith('mark')).length}`,
        name: 'Mark',
        projectId: 'shared',
      },
      '_id',
    );
    await until('the events so far', () => watch.events.some(({ task }) => task?._id === _id));
  };

  const moments = seeded(seed + 2);
  for (let step = 0; step < STEPS; step++) {
    await openStep();
    for (let more = moments.below(3); more > 0; more--) await hiddenStep?.();
  }
  if (hasHiddenWork) {
    await keeper.mutate('setColumn', { projectId: 'secret', _id: 'confidential', name: 'Confidential' }, '_id');
    await keeper.mutate(
      'createTask',
      { _id: 'blocker', name: 'Blocker', projectId: 'secret', columnId: 'confidential', labels: ['hidden only'] },
      '_id',
    );
    await keeper.mutate('setRelation', { taskId: 'blocker', otherId: 'open0', kind: 'blocks' }, '_id');
    await keeper.mutate(
      'setSavedView',
      { _id: 'errands', name: 'Errands', address: '/projects/secret', isShared: true },
      '_id',
    );
    await upload(keeper, 'Name\ninvoice', 'projectId=secret');
    await keeper.mutate('updateProject', { _id: 'secret', isArchived: true }, '_id');
    await keeper.mutate('deleteProject', { _id: 'binned' });
  }
  await caughtUp();
  const seen = await tryEverything(outsider, keeper);
  await caughtUp();
  await watch.stop();

  // An event shows its task as it is by then, which may be a later version. Taking the outsider off may still be on its way.
  const first = watch.events.findIndex(({ task }) => task);
  const events = watch.events
    .slice(first)
    // Notifications are made in the background, so their events have no fixed place among the others.
    .filter(({ kind }) => kind !== 'notifications')
    .map(({ task, ...event }) => ({ ...event, task: task?._id }));
  let text = JSON.stringify({ ...seen, events }, null, 1).replaceAll('\\r\\n ', '');
  for (const [name, user] of Object.entries({ keeper, outsider })) {
    text = text.replaceAll(user.id, name).replaceAll(user.email.split('@')[0] ?? '', name);
  }
  return text
    .replaceAll(keeper.orgId, 'organization')
    .replace(/\b\d{13}\b|\d{8}T\d{6}Z|\d{4}-\d\d-\d\d \d\d:\d\d:\d\d/g, 'time')
    .replace(/(position\\":\\")\w+/g, '$1')
    .replace(/(number\\":)\d+/g, '$1')
    .replace(/,\\"\d+\\",/g, ',number,');
}

for (const seed of SEEDS) {
  for (const role of ['owner', 'admin', 'member', 'viewer', 'guest'] as const) {
    const tag = role === 'admin' || role === 'viewer' ? ['@long'] : [];
    test(
      `outside a private project, the role ${role} cannot tell whether it exists (seed ${seed})`,
      { tag },
      async ({ system }) => {
        const [without, withHiddenWork] = await Promise.all([
          world(system, role, seed, false),
          world(system, role, seed, true),
        ]);

        expect(without).toContain('invoice open');
        expect(withHiddenWork.split('\\n').join('\n')).toBe(without.split('\\n').join('\n'));
      },
    );
  }
}

test('a guest is invited straight into a project, sees only its people, and loses it for good on leaving', async ({
  user,
}) => {
  const [colleague] = [await user.invite(), await user.invite()];
  await user.mutate('createProject', { _id: 'shared', name: 'Shared', isPrivate: true }, '_id');
  await user.share('shared', colleague);
  const guest = await User.signUp(user.site);
  async function join(invitation: object) {
    await user.mutate('inviteMember', { email: guest.email, role: 'guest', ...invitation }, '_id');
    const { token } = await user.site.mail.take(guest.email, '/invitation/');
    await guest.mutate('acceptInvitation', { invitationTokenId: token }, 'orgId');
    await guest.signIn();
  }
  const members = async () => (await user.gql('{ getProjects { members { userId } } }')).getProjects[0].members;

  await join({ projectId: 'shared', projectAccess: 'read' });
  await expect
    .poll(() => guest.gql('{ getProjects { _id access } getMembers { _id } }'))
    .toEqual({
      getProjects: [{ _id: 'shared', access: 'read' }],
      getMembers: [user, colleague, guest].map(({ id }) => ({ _id: id })),
    });

  await guest.mutate('removeMember', { _id: guest.id });
  await expect.poll(members).toHaveLength(2);
  await join({});
  expect(await guest.gql('{ me { organization { role } } getProjects { _id } }')).toEqual({
    me: { organization: { role: 'guest' } },
    getProjects: [],
  });
});
