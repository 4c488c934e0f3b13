import type { Page } from '@playwright/test';
import { expect, test } from './support/fixtures';
import {
  addTask,
  button,
  card,
  cards,
  carry,
  column,
  columnHeadings,
  dialog,
  dragTarget,
  drop,
  field,
  heading,
  liftByKeyboard,
  messages,
  pick,
  picker,
  pointIn,
  settled,
  submit,
} from './support/screens';
import { createBoard, createTask, storedNames } from './support/work';

async function editColumn(page: Page, name: string) {
  await column(page, name).getByRole('heading').hover();
  await button(page, `Edit the column ${name}`).click();
}

test('columns are added, renamed, limited, reordered, collapsed and deleted, live for a teammate', async ({
  ann,
  open,
}) => {
  const { path, projectId } = await createBoard(ann, 'A', 'B');
  const page = await open(ann, path);
  const bens = await open(await ann.invite(), path);

  await button(page, 'Add a column').click();
  await field(page, 'Name').fill('Testing');
  await field(page, 'Card limit').fill('many');
  await button(page, 'Add column').click();
  await expect(dialog(page).getByRole('alert')).toHaveText('Enter a whole number from 1 to 9,999.');
  await submit(field(page, 'Card limit'), '1');
  await editColumn(page, 'To Do');
  await expect(button(page, 'Delete column')).toBeHidden();
  await submit(field(page, 'Name'), 'Backlog');
  await column(page, 'Testing').getByRole('heading').dragTo(column(page, 'Review').getByRole('heading'));
  await expect(columnHeadings(bens)).toHaveText(['Backlog 2', 'In Progress 0', 'Testing 0/1', 'Review 0', 'Done 0']);

  for (const name of ['A', 'B']) {
    await carry(card(page, name), await pointIn(column(page, 'Testing'), 0.9));
    await expect(dragTarget(page)).toContainText('Testing');
    await drop(page);
  }
  await expect(column(bens, 'Testing').getByRole('heading')).toHaveText('Testing 2/1 Over the limit');
  expect(await storedNames(ann, { filters: { status: ['in_progress'] } })).toEqual(['A', 'B']);

  await column(page, 'Testing').getByRole('heading').hover();
  await button(page, 'Collapse Testing').click();
  await page.reload();
  await expect(button(page, 'Expand Testing')).toBeVisible();
  await expect(card(page, 'A')).toBeHidden();
  await expect(card(bens, 'A')).toBeVisible();
  await button(page, 'Expand Testing').click();

  await editColumn(page, 'Testing');
  await button(page, 'Delete column').click();
  await field(page, 'Move its cards to').selectOption('Done');
  await button(page, 'Delete column').click();
  await expect(cards(bens, 'Done')).toHaveText(['A', 'B']);
  await expect(columnHeadings(bens)).toHaveCount(4);
  expect(await ann.tasks('isCompleted', { projectId })).toEqual([{ isCompleted: true }, { isCompleted: true }]);
});

test('cards that go offline into a column which is deleted meanwhile follow its cards', async ({ ann, openFlaky }) => {
  const { path, projectId } = await createBoard(ann, 'Moved');
  await ann.mutate(
    'setColumn',
    { projectId, _id: 'testing', name: 'Testing', status: 'in_progress', afterId: 'todo' },
    '_id',
  );
  const { page, network } = await openFlaky(ann, path);
  await button(page, 'Add a task to Testing').click();
  await addTask(page, 'Early');
  await settled(page);

  await network.cut();
  await addTask(page, 'Added');
  await liftByKeyboard(card(page, 'Moved'));
  await page.keyboard.press('ArrowRight');
  await page.keyboard.press('Space');
  await expect(cards(page, 'Testing')).toHaveText(['Moved', 'Early', 'Added']);
  await ann.mutate('deleteColumn', { projectId, _id: 'testing', moveToId: 'review' }, '_id');
  await network.mend();

  await expect(cards(page, 'Review')).toHaveText(['Moved', 'Early', 'Added']);
  await expect(column(page, 'Testing')).toBeHidden();
  expect(await storedNames(ann, { filters: { status: ['review'] } })).toHaveLength(3);
});

test('a drop across swimlanes sets that field, by mouse and by keyboard, and can be undone', async ({ ann, open }) => {
  const [ben, cy] = [await ann.invite(), await ann.invite()];
  for (const [name, user] of Object.entries({ Ann: ann, Ben: ben, Cy: cy }))
    await user.mutate('updateProfile', { name }, '_id');
  const { path, projectId } = await createBoard(ann);
  await createTask(ann, 'Shared', { projectId, assigneeIds: [ann.id, ben.id], priority: 'high' });
  const page = await open(ann, path);
  const cell = (lane: string, name: string) => column(page, lane).getByRole('group', { name });
  const stored = async () => (await ann.tasks('assigneeIds priority status'))[0];

  await pick(picker(page, 'Swimlanes'), 'Assignee');
  await expect(card(page, 'Shared')).toHaveCount(2);
  await carry(cell('Ben', 'To Do').getByRole('button'), await pointIn(cell('Cy', 'Review')));
  await expect(dragTarget(page)).toHaveText('Shared: at the top of Review, Cy');
  await drop(page);
  await expect.poll(stored).toMatchObject({ assigneeIds: [ann.id, cy.id], status: 'review' });
  await button(messages(page), 'Undo').click();
  await expect.poll(stored).toMatchObject({ assigneeIds: [ann.id, ben.id], status: 'todo' });

  await pick(picker(page, 'Swimlanes'), 'Priority');
  await liftByKeyboard(cell('High', 'To Do').getByRole('button'));
  await page.keyboard.press('ArrowDown');
  await expect(dragTarget(page)).toHaveText('Shared: at the top of To Do, Medium');
  await page.keyboard.press('Space');
  await expect(cell('Medium', 'To Do').getByRole('button')).toBeFocused();
  await expect.poll(stored).toMatchObject({ priority: 'medium' });
});

test('a project is duplicated with its columns and tasks, and a task with its sub-tasks', async ({ ann, open }) => {
  const { path, projectId, ids } = await createBoard(ann, 'Pack');
  await createTask(ann, 'Socks', { parentId: ids[0] });
  await ann.mutate('setColumn', { projectId, _id: 'todo', name: 'Backlog' }, '_id');
  const page = await open(ann, path);

  await button(page, 'Edit project').click();
  await button(page, 'Duplicate').click();
  await submit(field(page, 'Name'), 'Next trip');
  await expect(heading(page)).toHaveText('Next trip');
  await expect(cards(page, 'Backlog')).toHaveText(['Pack', 'Socks']);

  await cards(page, 'Backlog').first().click();
  await button(page, 'Duplicate task').click();
  await expect(field(dialog(page), 'Name')).toHaveValue('Pack (copy)');
  await expect(field(dialog(page), 'Complete Socks')).toBeVisible();
  expect(await storedNames(ann, { filters: { projectId } })).toEqual(['Pack', 'Socks']);
});

test('a copy that the server refuses says why on its own page, and can be tried again there', async ({
  ann,
  openFlaky,
}) => {
  const { path, projectId } = await createBoard(ann, 'Pack');
  const { page, network } = await openFlaky(ann, path);
  await button(page, 'Edit project').click();
  await button(page, 'Duplicate').click();
  await expect(dialog(page).last()).toContainText('Duplicate project');
  await network.cut();
  await submit(field(page, 'Name'), 'Next trip');
  await expect(heading(page)).toHaveText('Next trip');

  await ann.mutate('deleteProject', { _id: projectId });
  await network.mend();

  await expect(page.getByRole('main')).toContainText('It no longer exists');
  await expect(page.getByText('Project not found')).toBeHidden();
  await ann.mutate('restoreProject', { _id: projectId }, '_id');
  await button(page, 'Try again').click();
  await expect(cards(page, 'To Do')).toHaveText(['Pack']);
});
