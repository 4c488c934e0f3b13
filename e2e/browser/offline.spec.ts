import type { Page } from '@playwright/test';
import { expectSound } from './support/accessibility';
import { expect, test } from './support/fixtures';
import { unreliableNetwork } from './support/network';
import {
  addTask,
  button,
  card,
  closeDialog,
  dialog,
  field,
  heading,
  installed,
  link,
  messages,
  pick,
  picker,
  rows,
  settled,
  signIn,
  submit,
  syncStatus,
} from './support/screens';
import { everythingStored } from './support/storage';
import {
  createBoard,
  createOrganization,
  createTask,
  deleteTask,
  setRole,
  storedNames,
  storedTasks,
  tokenRefused,
  updateTask,
} from './support/work';

async function rename(page: Page, from: string, to: string) {
  await button(page, `Rename ${from}`).click();
  await submit(field(page, 'Name'), to);
}

test("an edit whose answer was lost does not undo a teammate's later one when it is sent again", async ({
  ann,
  openFlaky,
}) => {
  const id = await createTask(ann, 'Draft');
  const ben = await ann.invite();
  const { page, network } = await openFlaky(ann);
  network.fateOf = () => (network.received.length === 0 ? 'answerLost' : 'lost');

  await rename(page, 'Draft', 'By Ann');
  await expect.poll(() => storedNames(ann)).toEqual(['By Ann']);
  await updateTask(ben, id, { name: 'By Ben' });
  network.fateOf = () => 'delivered';

  await settled(page);
  await expect.poll(() => network.received).toHaveLength(2);
  await expect(rows(page)).toHaveText(['By Ben']);
  expect(await storedNames(ann)).toEqual(['By Ben']);
});

test('an edit of a task that was deleted meanwhile is reported with its text, and blocks nothing', async ({
  ann,
  openFlaky,
}) => {
  const id = await createTask(ann, 'Doomed');
  const { page, network } = await openFlaky(ann, `/?task=${id}`);
  await field(page, 'Write a comment').fill('A long thought');
  await network.cut();
  await button(page, 'Comment').click();
  await closeDialog(page);
  await rename(page, 'Doomed', 'A better name');
  await addTask(page, 'Behind them');
  await deleteTask(ann, id);
  await network.mend();

  await settled(page);
  await expect(rows(page)).toHaveText(['Behind them']);
  expect(await storedNames(ann)).toEqual(['Behind them']);
  await page.reload();
  await button(page, /2 changes not saved/).click();
  await expect(field(page, 'Your text').first()).toHaveValue('A long thought');
  await expect(field(page, 'Your text').last()).toHaveValue('A better name');
});

test('edits of a user who lost their role are reported with their text, and can be sent when it is back', async ({
  ann,
  openFlaky,
}) => {
  const ben = await ann.invite();
  const { page, network } = await openFlaky(ben);
  await network.cut();
  await addTask(page, 'First idea');
  await addTask(page, 'Second idea');
  await setRole(ann, ben, 'viewer');
  await tokenRefused(ben);
  await network.mend();

  await button(page, /2 changes not saved/).click();
  await expect(dialog(page)).toContainText('no longer allowed');
  await expectSound(page, 'refused changes');
  await expect(field(page, 'Your text').first()).toHaveValue('First idea');
  await setRole(ann, ben, 'member');
  await expect(field(page, 'Add a task')).toBeAttached();
  await button(page, 'Discard').first().click();
  await button(page, 'Try again').click();
  await expect.poll(() => storedNames(ann)).toEqual(['Second idea']);
});

test('edits of a user who was removed are handed back, and not sent to their other organization', async ({
  ann,
  openFlaky,
}) => {
  const ben = await ann.invite();
  const { page, network } = await openFlaky(ben);
  await network.cut();
  await addTask(page, 'Parting words');
  await ann.mutate('removeMember', { _id: ben.id });
  await tokenRefused(ben);
  await network.mend();

  await expect(page.getByText('The team inbox is empty')).toBeVisible();
  await button(page, /1 change not saved/).click();
  await expect(field(page, 'Your text')).toHaveValue('Parting words');
  expect(await storedNames(ann)).toEqual([]);
});

test('two tabs share one queue and send nothing twice', async ({ ann, openFlaky }) => {
  const { page, network } = await openFlaky(ann);
  const other = await page.context().newPage();
  await other.goto('/');
  await settled(other);
  await network.cut();

  const names = ['One', 'Two', 'Three', 'Four', 'Five', 'Six'];
  for (const [index, name] of names.entries()) {
    await addTask(index % 2 ? other : page, name);
    await expect(rows(index % 2 ? page : other)).toHaveCount(index + 1);
  }
  await network.mend();

  await settled(page);
  await settled(other);
  await expect.poll(() => network.received.map(({ variables }) => variables.data.name)).toEqual(names);
  await expect(rows(other)).toHaveText(names);
});

test('edits wait for the organization and the account that they were made in', async ({ ann, openFlaky }) => {
  const ben = await ann.invite();
  await createOrganization(ben);
  const { page, network } = await openFlaky(ben, `/?org=${ann.orgId}`);
  network.fateOf = () => 'lost';
  await addTask(page, 'For the team');

  await pick(picker(page, 'Organization'), 'Elsewhere');
  await expect(syncStatus(page)).toContainText('1 change waiting in another organization');
  network.fateOf = () => 'delivered';
  await addTask(page, 'For myself');
  await settled(page);
  await expect(rows(page)).toHaveText(['For myself']);

  // The session runs out, and someone else from that organization uses the browser.
  await page.context().clearCookies();
  await page.reload();
  await signIn(page, ann);
  await addTask(page, 'By Ann');
  await settled(page);
  await expect.poll(() => storedNames(ann)).toEqual(['By Ann']);

  await page.context().clearCookies();
  await page.goto(`/?org=${ann.orgId}`);
  await signIn(page, ben);
  await expect.poll(() => storedNames(ann)).toEqual(['By Ann', 'For the team']);
});

test('signing out warns of waiting edits and leaves no task text in any storage, also offline', async ({
  ann,
  device,
}) => {
  await createTask(ann, 'Zebra loaded');
  const context = await device(ann, { serviceWorkers: 'allow' });
  const network = await unreliableNetwork(context);
  const [page, other] = [await context.newPage(), await context.newPage()];
  for (const tab of [page, other]) await tab.goto('/').then(() => settled(tab));
  await installed(page);
  await network.cut();
  await addTask(page, 'Zebra queued');
  await field(other, 'Add a task').fill('Zebra typed');
  await expect.poll(() => everythingStored(page)).toMatch(/^(?=.*Zebra loaded)(?=.*Zebra queued)(?=.*Zebra typed)/);

  await button(page, 'Sign out').click();
  await expect(dialog(page)).toContainText('1 change has not reached the server');
  await expectSound(page, 'a confirmation');
  await button(page, 'Sign out anyway').click();
  await expect(heading(other)).toHaveText('Sign in to Tasklane');
  await expect.poll(() => everythingStored(page)).not.toContain('Zebra');

  await network.mend();
  await page.reload();
  await expect(heading(page)).toHaveText('Sign in to Tasklane');
  await expect.poll(() => everythingStored(page)).not.toMatch(/Zebra|"name":"refreshToken"/);
});

test('the app is installable, and a new release replaces it without losing the queue', async ({ ann, device }) => {
  const context = await device(ann, { serviceWorkers: 'allow' });
  const network = await unreliableNetwork(context);
  const page = await context.newPage();
  await page.goto('/');
  await settled(page);
  await installed(page);
  const { installabilityErrors } = await (await context.newCDPSession(page)).send('Page.getInstallabilityErrors');
  // A test's browser profile is a private one, from which nothing can be installed.
  expect(installabilityErrors.filter(({ errorId }) => errorId !== 'in-incognito')).toEqual([]);

  await page.reload();
  const other = await context.newPage();
  await other.goto('/settings');
  await field(other, 'Name').fill('Not saved yet');
  network.fateOf = () => 'lost';
  await addTask(page, 'Across releases');
  // To the browser, a worker at another address is a new release.
  await page.evaluate(() => navigator.serviceWorker.register('/sw.js?next'));
  await expect(button(other, 'Reload')).toBeVisible();
  await Promise.all([page.waitForEvent('load'), button(page, 'Reload').click()]);
  expect(await page.evaluate(() => navigator.serviceWorker.controller?.scriptURL)).toContain('?next');

  await expect(rows(page)).toHaveText(['Across releases']);
  network.fateOf = () => 'delivered';
  await expect.poll(() => storedTasks(ann), { timeout: 15_000 }).toHaveLength(1);

  // Another tab reloads only when it is asked to.
  await expect(field(other, 'Name')).toHaveValue('Not saved yet');
  await Promise.all([other.waitForEvent('load'), button(other, 'Reload').click()]);
});

test('a cached list shows before the network answers', async ({ ann, open }) => {
  await createTask(ann, 'Cached');
  const page = await open(ann);
  await expect(rows(page)).toHaveText(['Cached']);
  await page.route(/graphql|refreshTokens/, () => undefined);
  await page.reload();
  await expect(rows(page)).toHaveText(['Cached']);
  await expect(link(page, 'Settings')).toBeVisible();
});

test('a dialog whose script cannot be loaded closes with a message, and the board stays in use', async ({
  ann,
  open,
}) => {
  const { path } = await createBoard(ann, 'Plan');
  const page = await open(ann);
  await page.route(/\/(TaskDialog|Palette|ShareDialog)-.*\.js/, (route) => route.abort());
  await page.goto(path);

  await card(page, 'Plan').click();
  await expect(messages(page)).toContainText(/Reload it and try again.*TaskDialog/);
  await expect(page).not.toHaveURL(/task=/);

  await page.keyboard.press('ControlOrMeta+k');
  await expect(messages(page)).toContainText(/Reload it and try again.*Palette/);
  await button(page, 'Share project').click();
  await expect(messages(page)).toContainText(/Reload it and try again.*ShareDialog/);
  await expect(card(page, 'Plan')).toBeVisible();

  await page.goBack();
  await page.goBack();
  await expect(heading(page)).toHaveText('Team inbox');
});
