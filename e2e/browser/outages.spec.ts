import { expect, System, User, withOwnSystem } from './support/fixtures';
import {
  addTask,
  button,
  card,
  cards,
  closeDialog,
  dialog,
  field,
  heading,
  installed,
  liftByKeyboard,
  messages,
  pick,
  picker,
  rows,
  settled,
  signIn,
  submit,
  syncStatus,
} from './support/screens';
import { createBoard, storedTasks, tokenRefused } from './support/work';

/** Tokens expire within seconds here. */
const test = withOwnSystem({ TASKLANE_ACCESS_TOKEN_TTL: '6s', TASKLANE_REFRESH_GRACE: '2s' });

test('50 mixed edits made offline outlast a reload and the access token, and arrive once, in order', async ({
  ann,
  openFlaky,
}) => {
  const { path } = await createBoard(ann, 'Old 0', 'Old 1', 'Old 2', 'Old 3', 'Old 4');
  const { page, network } = await openFlaky(ann, path, { serviceWorkers: 'allow' });
  await expect(cards(page, 'To Do')).toHaveCount(5);
  await installed(page);
  await network.cut();
  // Younger than the page's, so when this token has expired, that one has too.
  await ann.refresh();

  const rounds = [0, 1, 2, 3, 4];
  for (const round of rounds) {
    await button(page, 'Add a task to Review').click();
    await addTask(page, `New ${round}`);
    await card(page, `New ${round}`).click();
    await submit(field(page, 'Name'), `Renamed ${round}`);
    await pick(picker(dialog(page), 'Priority'), 'High');
    await submit(field(page, 'Add an item'), 'Step');
    await field(page, 'Step').check();
    await field(page, 'Write a comment').fill(`Comment ${round}`);
    await button(page, 'Comment').click();
    await closeDialog(page);
    await liftByKeyboard(card(page, `Renamed ${round}`));
    for (const key of ['ArrowLeft', 'Space']) await page.keyboard.press(key);

    await card(page, `Old ${round}`).click();
    await pick(picker(page, 'Due date'), '2027-01-31');
    await field(page, `Complete Old ${round}`).check();
    await button(page, 'Delete task').click();
    await button(messages(page), 'Clear').click();
  }

  await page.reload();
  const newestFirst = rounds.map((round) => `Renamed ${round}`).reverse();
  await expect(syncStatus(page)).toHaveText('Offline · 50 changes waiting');
  await expect(cards(page, 'In Progress')).toHaveText(newestFirst);
  await tokenRefused(ann);
  network.received.length = 0;
  await network.mend();

  await settled(page);
  await ann.refresh();
  const round = [
    'CreateTask',
    'UpdateTask',
    'UpdateTask',
    'SetChecklistItem',
    'SetChecklistItem',
    'AddComment',
    'MoveTask',
    'UpdateTask',
    'UpdateTask',
    'DeleteTask',
  ];
  expect(network.received.map(({ operationName }) => operationName)).toEqual(rounds.flatMap(() => round));
  expect(await storedTasks(ann, {}, 'priority checklist { isDone }')).toMatchObject(
    rounds.map((round) => ({
      name: `Renamed ${round}`,
      status: 'in_progress',
      priority: 'high',
      checklist: [{ isDone: true }],
      comments: [{ text: `Comment ${round}` }],
    })),
  );
  expect(await storedTasks(ann, { filters: { inTrash: true } })).toMatchObject(
    rounds.map(() => ({ status: 'done', dueDate: '2027-01-31' })),
  );
  await expect(cards(page, 'In Progress')).toHaveText(newestFirst);
});

test(
  'open boards catch up by themselves after task-service, the gateway or mongod is killed',
  { tag: '@long' },
  async ({ system, ann, open }) => {
    test.slow();
    const { path } = await createBoard(ann);
    const bens = await open(await ann.invite(), path);
    const anns = await open(ann, path);
    await button(anns, 'Add a task to To Do').click();

    const killed = [];
    for (const name of ['task-service', 'gateway', 'mongod'] as const) {
      const recovery = system.crash(name);
      await addTask(anns, name);
      killed.push(name);
      await expect(cards(anns, 'To Do')).toHaveText(killed);
      await expect(cards(bens, 'To Do')).toHaveText(killed, { timeout: 60_000 });
      await recovery;
    }
  },
);

test('a refresh whose answer is lost in a long tunnel signs nobody out', async ({ ann, open, playwright }) => {
  const page = await open(ann);
  await addTask(page, 'Before the tunnel');
  await settled(page);

  // The server gets the request, through a client whose cookies the browser never sees.
  const elsewhere = await playwright.request.newContext({ storageState: await page.context().storageState() });
  let isDelivered = false;
  await page.route('**/auth/refreshTokens', async (route) => {
    isDelivered ||= (await elsewhere.post(route.request().url(), { data: route.request().postDataJSON() })).ok();
    await route.abort();
  });
  await page.reload();
  await expect.poll(() => isDelivered).toBe(true);
  // The grace period is shorter than a token's life.
  await ann.refresh();
  await tokenRefused(ann);
  await page.unrouteAll({ behavior: 'ignoreErrors' });
  await page.reload();

  await settled(page);
  await expect(rows(page)).toHaveText(['Before the tunnel']);
});

test('two installations on one host keep their sessions apart', async ({ ann, open }) => {
  const other = new System(process.env.TASKLANE_E2E_URL ?? '', process.env.TASKLANE_E2E_DATA ?? '');
  const page = await open(ann);
  const here = page.url();

  await page.goto(other.url);
  await signIn(page, await User.signUp(other));
  await settled(page);

  for (const url of [here, other.url]) await page.goto(url).then(() => settled(page));
  await expect(heading(page)).not.toHaveText('Sign in to Tasklane');
});

test('a sign-out while auth-service is down ends the session when that is back', async ({ system, ann, open }) => {
  const page = await open(ann);
  const sessions = async () => (await (await ann.signIn()).gql('{ getSessions { userAgent } }')).getSessions;
  const browsers = { userAgent: expect.stringContaining('Mozilla') };
  expect(await sessions()).toContainEqual(browsers);

  await system.replace('auth-service');
  await button(page, 'Sign out').click();
  await expect(heading(page)).toHaveText('Sign in to Tasklane');

  await expect(async () => expect(await sessions()).not.toContainEqual(browsers)).toPass({ timeout: 60_000 });
});
