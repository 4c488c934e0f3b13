import type { Page } from '@playwright/test';
import { expect, test, type User } from './support/fixtures';
import {
  addTask,
  button,
  card,
  cards,
  closeDialog,
  dialog,
  field,
  link,
  messages,
  pick,
  picker,
  rows,
  settled,
  submit,
  syncStatus,
} from './support/screens';
import { createBoard, createTask } from './support/work';

const section = (page: Page, name: string) => dialog(page).getByRole('region', { name });

test('sub-tasks are made offline, also from a checklist item, and show as progress on the card', async ({
  ann,
  openFlaky,
}) => {
  const { path, ids } = await createBoard(ann, 'Release');
  await ann.mutate('setChecklistItem', { taskId: ids[0], _id: 'notes', text: 'Write notes' }, '_id');
  const { page, network } = await openFlaky(ann, `${path}?task=${ids[0]}`);
  await button(page, 'Add a sub-task').click();
  await page.keyboard.type('Tag it +me');
  await expect(dialog(page).getByTitle('Keep “+me” as text')).toBeVisible();

  await network.cut();
  await page.keyboard.press('Enter');
  await button(page, 'Turn Write notes into a sub-task').click();
  await field(page, 'Complete Tag it').check();
  await expect(section(page, 'Sub-tasks').getByRole('heading')).toHaveText('Sub-tasks 1/2');
  await network.mend();
  await settled(page);
  await button(dialog(page), /^Write notes #3$/).click();
  await expect(dialog(page).getByRole('list', { name: 'Sub-task of' })).toHaveText('Release');
  await closeDialog(page);

  await expect(cards(page, 'To Do').first().locator('..')).toContainText('Sub-tasks 1/2');
  expect(await ann.tasks('parentId assigneeIds checklist { text }')).toMatchObject([
    { parentId: null, checklist: [] },
    { parentId: ids[0], assigneeIds: [ann.id] },
    { parentId: ids[0] },
  ]);
});

async function deepestTaskWithAnItem(ann: User) {
  let deepestId = await createTask(ann, 'Top');
  for (let level = 1; level <= 5; level++) deepestId = await createTask(ann, `Level ${level}`, { parentId: deepestId });
  await ann.mutate('setChecklistItem', { taskId: deepestId, _id: 'notes', text: 'Write notes' }, '_id');
  return deepestId;
}

test('a checklist item stays if it cannot become a sub-task, and no message says that it has', async ({
  ann,
  open,
}) => {
  const deepestId = await deepestTaskWithAnItem(ann);
  const page = await open(ann, `/?task=${deepestId}`);
  const turnButton = button(page, 'Turn Write notes into a sub-task');

  await turnButton.click();
  await expect(syncStatus(page)).toContainText('1 change not saved');
  await expect(turnButton).toBeVisible();
  // Well before it would have gone by itself.
  await expect(button(messages(page), 'Undo')).toBeHidden({ timeout: 2_000 });
  await dialog(page).getByText('Activity').focus();
  await page.keyboard.press('ControlOrMeta+z');
  await expect(messages(page)).toContainText('Undone');
  await submit(field(page, 'Add an item'), 'Send them');

  await expect
    .poll(async () => (await ann.tasks('checklist { text }')).at(-1))
    .toEqual({ checklist: [{ text: 'Write notes' }, { text: 'Send them' }] });
});

test('a checklist item is not doubled by an Undo that comes before the refusal', async ({ ann, openFlaky }) => {
  const deepestId = await deepestTaskWithAnItem(ann);
  const { page, network } = await openFlaky(ann, `/?task=${deepestId}`);
  const turnButton = button(page, 'Turn Write notes into a sub-task');
  await expect(turnButton).toBeVisible();

  await network.cut();
  await turnButton.click();
  await button(messages(page), 'Undo').click();
  await submit(field(page, 'Add an item'), 'Send them');
  await network.mend();

  await expect
    .poll(async () => (await ann.tasks('checklist { text }')).at(-1))
    .toEqual({ checklist: [{ text: 'Write notes' }, { text: 'Send them' }] });
});

test('Enter in the palette does not open a task that was found for the text before', async ({ ann, open }) => {
  await createTask(ann, 'First');
  const page = await open(ann);
  await page.keyboard.press('ControlOrMeta+k');
  await dialog(page).getByRole('combobox').fill('#1');
  await expect(page.getByRole('option', { name: 'First #1' })).toBeVisible();

  await page.keyboard.type('2\n');

  await expect(page).toHaveURL('/search?q=%2312');
});

test('a blocked card says so until its blocker is done, and a circle is refused', async ({ ann, open }) => {
  const { path, ids } = await createBoard(ann, 'Paint', 'Plaster', 'Move in');
  await ann.mutate('setRelation', { taskId: ids[0], otherId: ids[2], kind: 'blocks' }, '_id');
  const bens = await open(await ann.invite(), path);
  const page = await open(ann, `${path}?task=${ids[1]}`);

  await button(page, 'Add a relation').click();
  await pick(picker(page, 'Kind of relation'), 'Blocks');
  await pick(picker(page, 'Choose a task'), '#1');
  await expect(section(page, 'Relations').getByRole('listitem')).toHaveText(['BlocksPaint']);
  await expect(card(bens, 'Paint')).toContainText('Blocked');

  await pick(picker(page, 'Kind of relation'), 'Blocked by');
  await pick(picker(page, 'Choose a task'), 'move');
  await expect(syncStatus(page)).toContainText('1 change not saved');
  await expect(section(page, 'Relations').getByRole('listitem')).toHaveCount(1);
  await page.getByText('Activity').click();
  await expect(dialog(page)).toContainText('added the relation “Blocks Paint”');

  await field(page, 'Complete Plaster').check();
  await expect(card(bens, 'Paint')).not.toContainText('Blocked');
});

test('a number leads to its task from the palette, a short address and Markdown, but not into a hidden project', async ({
  ann,
  open,
}) => {
  await createBoard(ann, 'Public');
  await ann.mutate('createProject', { _id: 'secret', name: 'Secret', isPrivate: true }, '_id');
  await createTask(ann, 'Hidden', { projectId: 'secret' });
  const id = await createTask(ann, 'Notes', { description: 'After #1 and #2' });
  const page = await open(await ann.invite());
  const name = field(dialog(page), 'Name');

  await page.keyboard.press('ControlOrMeta+k');
  await dialog(page).getByRole('combobox').fill('#3');
  await page.getByRole('option', { name: 'Notes #3' }).click();
  await link(page, '#1').click();
  await expect(name).toHaveValue('Public');

  await page.goto('/t/3');
  await expect(page).toHaveURL(new RegExp(`task=${id}`));
  await link(page, '#2').click();
  await expect(dialog(page)).toContainText('Task not found');
  await expect(page.locator('body')).not.toContainText(/Hidden|Secret/);
});

test('a task takes several assignees, a start date and a due time, also from quick add', async ({ ann, open }) => {
  const ben = await ann.invite();
  await ben.mutate('updateProfile', { name: 'Ben' }, '_id');
  const page = await open(ann, '/', { timezoneId: 'Europe/Berlin' });
  const stored = async () => (await ann.tasks('name assigneeIds startDate dueTime dueTimeZone'))[0];
  await expect.poll(() => ann.gql('{ me { timeZone } }')).toEqual({ me: { timeZone: 'Europe/Berlin' } });

  await addTask(page, 'Call the bank tomorrow 5pm +me +Ben');
  await expect(page.getByRole('listitem').first()).toContainText(/Tomorrow 5:00\sPM/);
  await expect.poll(stored).toMatchObject({
    name: 'Call the bank',
    assigneeIds: [ann.id, ben.id],
    dueTime: '17:00',
    dueTimeZone: 'Europe/Berlin',
  });

  await rows(page).click();
  await pick(picker(dialog(page), 'Assignee'), 'Ben');
  await pick(picker(page, 'Due time'), '9:30');
  await pick(picker(page, 'Start date'), '2020-03-03');
  await expect.poll(stored).toMatchObject({ assigneeIds: [ann.id], dueTime: '09:30', startDate: '2020-03-03' });

  const bens = await open(ben, '/', { timezoneId: 'Asia/Tokyo' });
  await expect(bens.getByRole('listitem').first()).toContainText(/9:30\sAM GMT\+[12]/);
});

test('search finds words in checklists and comments', async ({ ann, open }) => {
  const { ids } = await createBoard(ann, 'Listed', 'Discussed', 'Neither');
  await ann.mutate('setChecklistItem', { taskId: ids[0], _id: 'item', text: 'Order walnuts' }, '_id');
  await ann.mutate('addComment', { taskId: ids[1], text: 'No walnuts, please' }, '_id');
  const page = await open(ann, '/search');

  await field(page, 'Search tasks').fill('waln');

  await expect(rows(page)).toHaveText(['Listed', 'Discussed']);
});
