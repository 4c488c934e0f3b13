import { expect, test } from './support/fixtures';
import {
  addTask,
  bulkBar,
  button,
  card,
  cards,
  carry,
  closeDialog,
  column,
  dialog,
  dragTarget,
  drop,
  field,
  messages,
  pick,
  picker,
  pointIn,
  quickAdd,
  rows,
  settled,
  submit,
} from './support/screens';
import { createBoard, createProject, createTask, storedNames, storedTasks, updateTask } from './support/work';

test('moving about in a picker saves nothing, and a choice is one edit', async ({ ann, openFlaky }) => {
  const ben = await ann.invite();
  const id = await createTask(ann, 'Plan');
  const { page, network } = await openFlaky(ann, `/?task=${id}`, { timezoneId: 'UTC' });
  const press = async (...keys: string[]) => {
    for (const key of keys) await page.keyboard.press(key);
  };

  await picker(dialog(page), 'Assignee').press('ArrowDown');
  await expect(page.getByRole('option')).toHaveCount(3);
  await press('ArrowDown', 'ArrowDown', 'Escape');
  await expect(picker(dialog(page), 'Assignee')).toBeFocused();

  await picker(page, 'Reminder').click();
  await page.getByPlaceholder('Type a date').pressSequentially('3 March 2020');
  await press('Enter');
  await button(page, 'Set').click();
  await expect(messages(page)).toContainText('still to come');
  await page.getByPlaceholder('Type a date').fill('3 March 2097');
  await press('Enter');
  await field(page, 'Time').pressSequentially('1030A');
  expect(network.received).toEqual([]);
  await press('Enter');

  await pick(picker(dialog(page), 'Assignee'), ben.email);
  await settled(page);
  await expect
    .poll(() => network.received.map(({ variables }) => variables.data))
    .toMatchObject([{ remindAt: Date.parse('2097-03-03T10:30Z') }, { addAssigneeIds: [ben.id] }]);
});

test('pasted lines become tasks and checklist items, and text that is too long is kept', async ({ ann, open }) => {
  await createTask(ann, 'Old', { labels: ['bug'] });
  const page = await open(ann);
  await expect(rows(page)).toHaveText(['Old']);
  await addTask(page, '- Fix login @Bug +me\n- Review Dec 15 outage\n');
  await expect(rows(page)).toHaveText(['Old', 'Fix login', 'Review Dec 15 outage']);

  const long = 'word '.repeat(120);
  await addTask(page, long);
  await expect(messages(page)).toContainText('599 characters, and 500 is the limit');
  await expect(field(page, 'Add a task')).toHaveValue(long);
  await field(page, 'Add a task').fill('Party 2097-03-03 photos');
  await button(page, 'Mar 3, 2097').click();
  await page.keyboard.press('Enter');

  await button(page, 'Review Dec 15 outage').click();
  await submit(field(page, 'Add an item'), '1. Timeline\n2. [x] Causes');
  await pick(picker(page, 'Labels'), 'BUG');
  await expect
    .poll(() => storedTasks(ann, {}, 'labels assigneeId checklist { text isDone }'))
    .toMatchObject([
      { name: 'Old' },
      { labels: ['bug'], assigneeId: ann.id },
      { dueDate: null, labels: ['bug'], checklist: [{ text: 'Timeline' }, { text: 'Causes', isDone: true }] },
      { name: 'Party 2097-03-03 photos', dueDate: '2097-03-03' },
    ]);
});

test('a label keeps its spelling although no task that has it is loaded, and no key is lost to a picker that opens', async ({
  ann,
  open,
}) => {
  await createTask(ann, 'Elsewhere', { projectId: await createProject(ann), labels: ['bug'] });
  const page = await open(ann, `/?task=${await createTask(ann, 'Here')}`);
  await picker(page, 'Labels').click();
  await page.keyboard.type('Bug');
  await expect(page.getByRole('option')).toHaveText(['bug']);
  await expect(page.getByPlaceholder('Find or create')).toHaveValue('Bug');
  await page.keyboard.press('Enter');
  await expect(button(page, 'Remove label bug')).toBeVisible();
});

test('Ctrl Z undoes moves and removed checklist items, offline too', async ({ ann, openFlaky }) => {
  const { path, ids } = await createBoard(ann, 'A', 'B', 'C');
  await ann.mutate('setChecklistItem', { taskId: ids[0], _id: 'step', text: 'Step', isDone: true }, '_id');
  const { page, network } = await openFlaky(ann, path);
  await card(page, 'A').click();
  await expect(field(page, 'Step')).toBeChecked();
  await network.cut();

  await button(page, 'Remove Step').click();
  await page.keyboard.press('ControlOrMeta+z');
  await expect(field(page, 'Step')).toBeChecked();
  await closeDialog(page);

  await carry(card(page, 'B'), await pointIn(column(page, 'Done')));
  await expect(dragTarget(page)).toContainText('Done');
  await drop(page);
  await expect(messages(page)).toContainText('Moved “B” to Done');
  await page.keyboard.press('ControlOrMeta+z');
  await expect(cards(page, 'To Do')).toHaveText(['A', 'B', 'C']);

  await network.mend();
  await settled(page);
  expect(
    await storedNames(ann, { filters: { status: ['todo'] }, sortBy: { field: 'position', method: 'asc' } }),
  ).toEqual(['A', 'B', 'C']);
});

test('undoing a tick keeps the order of a board that is not loaded, and the project that a teammate chose', async ({
  ann,
  open,
}) => {
  const { projectId, ids } = await createBoard(ann, 'A', 'B', 'C');
  await updateTask(ann, ids[1], { assigneeId: ann.id });
  const page = await open(ann, '/mine');
  const openIn = (projectId: string) =>
    storedNames(ann, { filters: { projectId, status: ['todo'] }, sortBy: { field: 'position', method: 'asc' } });

  await field(page, 'Complete B').click();
  await expect.poll(() => openIn(projectId)).toEqual(['A', 'C']);
  await button(messages(page), 'Undo').click();
  await expect.poll(() => openIn(projectId)).toEqual(['A', 'B', 'C']);

  await field(page, 'Complete B').click();
  await expect.poll(() => openIn(projectId)).toEqual(['A', 'C']);
  const otherId = await createProject(ann, 'Other');
  await updateTask(ann, ids[1], { projectId: otherId });
  await createTask(ann, 'Later', { assigneeId: ann.id });
  await expect(button(page, 'Later')).toBeVisible();
  await page.keyboard.press('ControlOrMeta+z');
  await expect.poll(() => openIn(otherId)).toEqual(['B']);
});

test("undoing a move to another project puts the task's sub-tasks back into their columns", async ({ ann, open }) => {
  const { projectId, path, ids } = await createBoard(ann, 'Pack');
  await ann.mutate('setColumn', { projectId, _id: 'later', name: 'Later', status: 'todo' }, '_id');
  const socksId = await createTask(ann, 'Socks', { projectId, parentId: ids[0], columnId: 'later' });
  await createTask(ann, 'Wool', { projectId, parentId: socksId, columnId: 'later' });
  await createProject(ann, 'Other');
  const columns = async () => (await ann.tasks('columnId')).map(({ columnId }) => columnId);
  const page = await open(ann, path);
  await expect(card(page, 'Wool')).toBeVisible();

  await cards(page, 'To Do').click();
  await pick(picker(dialog(page), 'Project'), 'Other');
  await expect.poll(columns).toEqual(['todo', 'todo', 'todo']);
  await button(messages(page), 'Undo').click();
  await expect.poll(columns).toEqual(['todo', 'later', 'later']);

  await closeDialog(page);
  await cards(page, 'To Do').click({ modifiers: ['ControlOrMeta'] });
  await pick(picker(bulkBar(page), 'Project'), 'Other');
  await expect.poll(columns).toEqual(['todo', 'todo', 'todo']);
  // What has been completed meanwhile stays so.
  await updateTask(ann, socksId, { isCompleted: true });
  await createTask(ann, 'Newer', { projectId });
  await expect(card(page, 'Newer')).toBeVisible();
  await page.keyboard.press('ControlOrMeta+z');
  await expect.poll(columns).toEqual(['todo', 'done', 'later', 'todo']);
});

test("undoing the removal of a due date brings its time back in its setter's zone", async ({ ann, open }) => {
  const ben = await ann.invite();
  await ben.mutate('updateProfile', { timeZone: 'Asia/Tokyo' }, '_id');
  await createTask(ben, 'Call', { dueDate: '2083-01-31', dueTime: '17:00' });
  const stored = () => ann.tasks('dueTime dueTimeZone');
  const page = await open(ann, '/', { timezoneId: 'Europe/Berlin' });

  await rows(page).click({ modifiers: ['ControlOrMeta'] });
  await picker(bulkBar(page), 'Due date').click();
  await page.getByText('No date').click();
  await expect.poll(stored).toEqual([{ dueTime: null, dueTimeZone: null }]);
  await button(messages(page), 'Undo').click();

  await expect.poll(stored).toEqual([{ dueTime: '17:00', dueTimeZone: 'Asia/Tokyo' }]);
});

test('undoing the completion of a repeating task leaves one open, and done tasks fold away', async ({ ann, open }) => {
  await createTask(ann, 'Water plants', { dueDate: '2020-01-01', recurrence: 'FREQ=DAILY' });
  const page = await open(ann);

  await field(page, 'Complete Water plants').check();
  await expect.poll(() => storedNames(ann)).toHaveLength(2);
  await button(messages(page), 'Undo').click();
  await expect.poll(() => storedTasks(ann)).toMatchObject([{ status: 'todo', dueDate: '2020-01-01' }]);
  await expect(rows(page)).toHaveCount(1);

  await field(page, 'Complete Water plants').first().click();
  await expect(page.getByText('1 open')).toBeVisible();
  await expect(page.getByRole('checkbox', { checked: true })).toHaveCount(0);
  await rows(page).click();
  await page.getByText('Activity').click();
  await expect(dialog(page)).toContainText(/skipped \d+ dates that had passed/);
});

test('a description that is being typed is saved before its task is copied or deleted', async ({ ann, open }) => {
  const page = await open(ann, `/?task=${await createTask(ann, 'Plan')}`);

  await button(page, 'Add a description').click();
  await field(page, 'Description').fill('Before the copy');
  await button(page, 'Duplicate task').click();
  await expect(field(page, 'Name')).not.toHaveValue('Plan');
  await expect(dialog(page)).toContainText('Before the copy');

  await button(page, 'Edit description').click();
  await field(page, 'Description').fill('Before the trash');
  await button(dialog(page), 'Delete task').click();
  await expect(dialog(page)).toBeHidden();
  await page.keyboard.press('ControlOrMeta+z');

  await expect
    .poll(() => ann.tasks('description'))
    .toEqual([{ description: 'Before the copy' }, { description: 'Before the trash' }]);
});

test("what was typed into Today's field is still there the next day", async ({ ann, open }) => {
  const page = await open(ann, '/today');
  await quickAdd(page).fill('Call the bank');

  await page.clock.install({ time: Date.now() + 24 * 3_600_000 });
  await page.reload();

  await expect(quickAdd(page)).toHaveValue('Call the bank');
});

test('tasks that are entered while the parser is on its way outlast their tab', async ({ ann, device }) => {
  const browser = await device(ann);
  const closing = await browser.newPage();
  await closing.route('**/assets/parse-*.js', () => undefined);
  await closing.goto('/');
  await submit(quickAdd(closing), 'First');
  await submit(quickAdd(closing), 'Second tomorrow');
  await expect(quickAdd(closing)).toHaveValue('');

  await closing.close();
  const page = await browser.newPage();
  await page.goto('/');

  await expect(quickAdd(page)).toHaveValue('First\nSecond tomorrow');
  await quickAdd(page).press('Enter');
  await expect(rows(page)).toHaveText(['First', 'Second']);
});
