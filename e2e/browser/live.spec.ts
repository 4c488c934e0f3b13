import { expectSound } from './support/accessibility';
import { expect, test, User } from './support/fixtures';
import {
  addTask,
  button,
  card,
  cards,
  column,
  dialog,
  field,
  link,
  pick,
  picker,
  rows,
  settled,
} from './support/screens';
import { createBoard, createTask, deleteTask, storedTasks, updateTask } from './support/work';

test("two users see each other's changes, and a third in another organization receives nothing", async ({
  ann,
  system,
  open,
  device,
}) => {
  const { path, ids } = await createBoard(ann, 'Plan');
  const eve = await User.signUp(system);
  const outsider = await (await device(eve)).newPage();
  const received: string[] = [];
  outsider.on('websocket', (socket) => socket.on('framereceived', ({ payload }) => received.push(String(payload))));
  await outsider.goto('/');
  await settled(outsider);
  const anns = await open(ann, path);
  const bens = await open(await ann.invite(), `${path}?priority=high`);

  await button(anns, 'Add a task to To Do').click();
  await addTask(anns, 'Secret !high');
  await expect(cards(bens, 'To Do')).toHaveText(['Secret']);

  await card(bens, 'Secret').click();
  await pick(picker(dialog(bens), 'Status'), 'Done');
  await expect(cards(anns, 'Done')).toHaveText(['Secret']);
  await deleteTask(ann, ids[0]);
  await expect(column(anns, 'To Do').getByRole('heading')).toHaveText('To Do 0');

  // Events come in order, so whatever had leaked would be there before this one.
  await createTask(eve, 'Her own');
  await expect(rows(outsider)).toHaveText(['Her own']);
  expect(received.join()).toContain('Her own');
  expect(received.join()).not.toMatch(/Secret|Plan/);
});

test("a teammate's description leaves the one being typed alone, and the conflict then shows both", async ({
  ann,
  open,
}) => {
  const id = await createTask(ann, 'Plan', { description: 'Start' });
  const page = await open(ann, `/?task=${id}`);
  await button(page, 'Edit description').click();
  await field(page, 'Description').fill('Start, by Ann');

  await updateTask(await ann.invite(), id, { description: 'Start, by Ben', priority: 'high' });
  await expect(picker(dialog(page), 'Priority')).toHaveText('High');
  await expect(field(page, 'Description')).toHaveText('Start, by Ann');
  await button(page, 'Save').click();

  await button(page, /1 change not saved/).click();
  await expect(field(page, 'Current description')).toHaveValue('Start, by Ben');
  await expect(field(page, 'Your description')).toHaveValue('Start, by Ann');
  await expectSound(page, 'a conflict');
  await field(page, 'Your description').fill('Start, by both');
  await button(page, 'Save mine').click();
  await expect.poll(() => storedTasks(ann)).toMatchObject([{ description: 'Start, by both' }]);
  await expect(page.getByRole('dialog', { name: 'Plan' })).toContainText('Start, by both');
});

test("Ctrl Z in the editor does not take back a teammate's description", async ({ ann, open }) => {
  const id = await createTask(ann, 'Plan', { description: 'Start' });
  const page = await open(ann, `/?task=${id}`);
  await button(page, 'Edit description').click();
  await expect(page.locator('.cm-content')).toBeFocused();

  await updateTask(await ann.invite(), id, { description: 'By Ben' });
  await expect(field(page, 'Description')).toHaveText('By Ben');
  await page.keyboard.press('ControlOrMeta+z');

  await expect(field(page, 'Description')).toHaveText('By Ben');
});

test('pointing at a project loads its board, in one batch of persisted queries', async ({ ann, open }) => {
  await createBoard(ann, 'Plan');
  const page = await open(ann);
  const prefetch = page.waitForRequest((request) => request.postData()?.includes('projectId') === true);
  await link(page, 'Launch').hover();

  const batch = (await prefetch).postDataJSON() as object[];
  expect(batch.filter((operation) => JSON.stringify(operation).includes('projectId'))).toHaveLength(4);
  expect(batch[0]).toHaveProperty('extensions.persistedQuery.sha256Hash');
  expect(batch[0]).not.toHaveProperty('query');
});
