import { expect, test } from './support/fixtures';
import {
  bulkBar,
  button,
  card,
  cards,
  carry,
  column,
  dialog,
  dragTarget,
  drop,
  field,
  longPress,
  messages,
  PHONE,
  pick,
  picker,
  pointIn,
  rows,
  settled,
  submit,
} from './support/screens';
import { createBoard, createTask, deleteTask, importTasks, storedNames, updateTask } from './support/work';

test('a range of cards is labelled, assigned, dated, dragged and deleted, each as one edit with one Undo', async ({
  ann,
  openFlaky,
}) => {
  const { path, ids } = await createBoard(ann, 'A', 'B', 'C', 'D');
  await updateTask(ann, ids[1], { addLabels: ['bug'] });
  const { page, network } = await openFlaky(ann, path);
  network.fateOf = () => 'deliveredTwice';
  const stored = (fields: string) => ann.tasks(fields).then((tasks) => tasks.map((task) => Object.values(task).join()));

  await card(page, 'A').click({ modifiers: ['ControlOrMeta'] });
  await card(page, 'C').click({ modifiers: ['Shift'] });
  await expect(bulkBar(page)).toContainText('3 selected');
  await pick(picker(bulkBar(page), 'Labels'), 'bug');
  await expect.poll(() => stored('labels')).toEqual(['bug', 'bug', 'bug', '']);
  await button(messages(page), 'Undo').click();
  await expect.poll(() => stored('labels')).toEqual(['', 'bug', '', '']);
  await settled(page);
  expect(network.received.map(({ operationName }) => operationName)).toEqual(['EditTasks', 'EditTasks']);

  await pick(picker(bulkBar(page), 'Assignee'), ann.email);
  await pick(picker(bulkBar(page), 'Due date'), '2083-03-03');
  await expect.poll(() => stored('assigneeId dueDate')).toEqual([...Array(3).fill(`${ann.id},2083-03-03`), ',']);

  await carry(card(page, 'B'), await pointIn(column(page, 'Review')));
  await expect(dragTarget(page)).toContainText('Review');
  await drop(page);
  await expect(cards(page, 'Review')).toHaveText(['A', 'B', 'C']);

  await button(page, 'Delete the selected tasks').press('Enter');
  await expect.poll(() => storedNames(ann)).toEqual(['D']);
  await page.keyboard.press('ControlOrMeta+z');
  await settled(page);
  await expect(cards(page, 'Review')).toHaveText(['A', 'B', 'C']);
});

test('an edit made offline says which of its tasks could not be changed', async ({ ann, openFlaky }) => {
  const { path, ids } = await createBoard(ann, 'Kept', 'Gone');
  const { page, network } = await openFlaky(ann, `${path}?view=list`);
  await button(page, 'Kept').press('x');
  await button(page, 'Gone').press('Shift+X');
  await expect(bulkBar(page)).toContainText('2 selected');

  await network.cut();
  await button(page, 'Complete the selected tasks').click();
  await expect(button(page, '2 done')).toBeVisible();
  await deleteTask(ann, ids[1]);
  await network.mend();

  await button(page, /1 change not saved/).click();
  await expect(dialog(page).getByRole('listitem')).toContainText(/Edit of 1 task.*Gone.*no longer exists/);
  expect(await ann.tasks('name isCompleted')).toEqual([{ name: 'Kept', isCompleted: true }]);
});

test('Select all reaches past the loaded pages, up to 1,000 tasks', async ({ ann, open }) => {
  test.slow();
  const { path, projectId } = await createBoard(ann);
  await importTasks(ann, projectId, 1_010);
  const page = await open(ann, `${path}?view=list`);

  await rows(page).first().press('x');
  await page.keyboard.press('ControlOrMeta+a');
  await expect(messages(page)).toContainText('At most 1000 tasks can be selected');
  await expect(bulkBar(page)).toContainText('1000 selected');
  await button(page, 'Complete the selected tasks').click();
  await expect(page.getByText('10 open')).toBeVisible();
  await settled(page);

  expect(await ann.tasks('_id', { status: ['todo'] })).toHaveLength(10);
});

test('what is deselected after Select all stays so, although further pages are still to come', async ({
  ann,
  openFlaky,
}) => {
  const { path, projectId } = await createBoard(ann);
  await importTasks(ann, projectId, 150);
  const { page, network } = await openFlaky(ann, `${path}?view=list`);
  await button(page, 'Task 1').press('x');
  await expect(bulkBar(page)).toContainText('1 selected');
  await settled(page);

  await network.cut();
  await page.keyboard.press('ControlOrMeta+a');
  await expect(bulkBar(page)).toContainText('100 selected');
  await button(page, 'Task 1').press('x');
  await network.mend();
  await createTask(ann, 'Later', { projectId });
  await expect(page.getByText('151 open')).toBeVisible();

  await expect(bulkBar(page)).toContainText('99 selected');
});

test('a selected task that a teammate deletes or restores leaves the selection', async ({ ann, open }) => {
  const { path, ids } = await createBoard(ann, 'A', 'B', 'C');
  const page = await open(ann, `${path}?view=list`);
  await button(page, 'A').press('x');
  await button(page, 'C').press('Shift+X');
  await expect(bulkBar(page)).toContainText('3 selected');

  await deleteTask(ann, ids[2]);
  await expect(bulkBar(page)).toContainText('2 selected');
  await button(page, 'Delete the selected tasks').click();
  await settled(page);

  await page.goto('/trash');
  await button(page, 'A').press('x');
  await button(page, 'C').press('x');
  await expect(bulkBar(page)).toContainText('2 selected');
  await ann.mutate('restoreTask', { _id: ids[2] }, '_id');
  await expect(bulkBar(page)).toContainText('1 selected');
  await button(page, 'Restore the selected tasks').click();
  await expect.poll(() => storedNames(ann)).toEqual(['A', 'C']);
});

test('on a phone a long press selects, in a list and on a board, and taps select more', async ({ ann, open }) => {
  const { path } = await createBoard(ann, 'A', 'B', 'C');
  const page = await open(ann, `${path}?view=list`, PHONE);

  await longPress(button(page, 'A'), () => expect(bulkBar(page)).toContainText('1 selected'));
  await button(page, 'C').tap();
  await pick(picker(bulkBar(page), 'Priority'), 'Urgent');
  await expect.poll(() => storedNames(ann, { filters: { priority: ['urgent'] } })).toEqual(['A', 'C']);
  await button(page, 'Clear the selection').tap();

  await pick(picker(page, 'Layout'), 'Board');
  await longPress(card(page, 'B').first(), () => expect(dragTarget(page)).toContainText('B'));
  await expect(bulkBar(page)).toContainText('1 selected');
  await expect(dialog(page)).toBeHidden();
});

test('labels are coloured, renamed, merged and deleted across tasks, offline too', async ({ ann, open, openFlaky }) => {
  const { path, projectId } = await createBoard(ann);
  await createTask(ann, 'One', { projectId, labels: ['bgu', 'old'] });
  await createTask(ann, 'Two', { projectId, labels: ['defect'] });
  const bens = await open(await ann.invite(), path);
  const { page, network } = await openFlaky(ann, '/settings/labels');
  await expect(button(page, 'Edit the label bgu')).toBeVisible();

  await network.cut();
  await button(page, 'Edit the label bgu').click();
  await field(page, 'Red').check();
  await submit(field(page, 'Name'), 'bug');
  await button(page, 'Edit the label defect').click();
  await submit(field(page, 'Name'), 'Bug');
  await button(page, 'Merge').click();
  await button(page, 'Delete the label old').click();
  await button(page, 'Delete label').click();
  await expect(page.getByRole('main').getByRole('listitem')).toHaveText(['bug']);
  await network.mend();

  await expect(card(bens, 'Two').getByText('bug').locator('..')).toHaveCSS('--label', '#ef4444');
  await expect.poll(() => ann.tasks('labels')).toEqual([{ labels: ['bug'] }, { labels: ['bug'] }]);
});
