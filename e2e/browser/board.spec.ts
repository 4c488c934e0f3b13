import { expect, test } from './support/fixtures';
import {
  addTask,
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
  heading,
  liftByKeyboard,
  link,
  messages,
  pick,
  picker,
  pointIn,
  rows,
  settled,
  submit,
  touchScreenOf,
} from './support/screens';
import { createBoard, createTask, storedNames, storedTasks, updateTask } from './support/work';

const inColumn = (status: string) => ({ filters: { status: [status] }, sortBy: { field: 'position', method: 'asc' } });

test('a project is created, filled, renamed, archived and brought back', async ({ ann, open }) => {
  const page = await open(ann);
  await button(page, 'New project').click();
  await submit(field(page, 'Name'), 'Launch');
  await button(page, 'Add a task to Review').click();
  await addTask(page, 'Check the copy');
  await expect(column(page, 'Review').getByRole('heading')).toHaveText('Review 1');

  await button(page, 'Edit project').click();
  await submit(field(page, 'Name'), 'Relaunch');
  await button(page, 'List').click();
  await button(page, 'Archive project').click();
  await expect(link(page, 'Relaunch')).toBeHidden();
  await button(messages(page), 'Unarchive').click();
  await settled(page);

  await page.reload();
  await expect(link(page, 'Relaunch')).toBeVisible();
  await expect(rows(page)).toHaveText(['Check the copy']);
});

test("a project's new colour leaves the name that a teammate gave it meanwhile", async ({ ann, open }) => {
  const { path, projectId } = await createBoard(ann);
  const page = await open(ann, path);
  await button(page, 'Edit project').click();
  await field(page, 'Red').check();

  await ann.mutate('updateProject', { _id: projectId, name: 'Relaunch' }, '_id');
  await field(page, 'Name').press('Enter');

  await expect
    .poll(() => ann.gql('{ getProjects { name color } }'))
    .toMatchObject({ getProjects: expect.arrayContaining([{ name: 'Relaunch', color: '#ef4444' }]) });
});

test("the mouse drags within and across columns, undisturbed by a teammate's change", async ({ ann, open }) => {
  const { path, ids } = await createBoard(ann, 'A', 'B', 'C');
  const page = await open(ann, path);

  await carry(card(page, 'A'), await pointIn(card(page, 'B'), 0.9));
  await expect(dragTarget(page)).toHaveText('A: in To Do, below B');
  await updateTask(ann, ids[2], { name: 'C, renamed' });
  await expect(card(page, 'C, renamed')).toBeVisible();
  await drop(page);
  await expect(cards(page, 'To Do')).toHaveText(['B', 'A', 'C, renamed']);

  await carry(card(page, 'B'), await pointIn(column(page, 'Done')));
  await expect(dragTarget(page)).toHaveText('B: at the top of Done');
  await drop(page);
  await settled(page);
  await expect(dialog(page)).toBeHidden();
  expect(await storedNames(ann, inColumn('todo'))).toEqual(['A', 'C, renamed']);
  expect(await storedNames(ann, inColumn('done'))).toEqual(['B']);
});

test('the keyboard drags, keeps the focus on the card, and cancels with Escape', async ({ ann, open }) => {
  const { path, projectId } = await createBoard(ann, 'A', 'B');
  await createTask(ann, 'C', { projectId, status: 'in_progress' });
  const page = await open(ann, path);

  await liftByKeyboard(card(page, 'A'));
  for (const key of ['ArrowRight', 'ArrowDown', 'Space']) await page.keyboard.press(key);
  await expect(cards(page, 'In Progress')).toHaveText(['C', 'A']);
  await expect(card(page, 'A')).toBeFocused();

  await liftByKeyboard(card(page, 'A'));
  for (const key of ['ArrowLeft', 'Escape']) await page.keyboard.press(key);
  await settled(page);
  await expect.poll(() => storedNames(ann, inColumn('in_progress'))).toEqual(['C', 'A']);
});

test('on a phone a swipe scrolls and a long press drags', async ({ ann, open }) => {
  const { path } = await createBoard(ann, 'A', 'B', 'C');
  const page = await open(ann, path, { viewport: { width: 375, height: 667 }, hasTouch: true, isMobile: true });
  const touch = await touchScreenOf(page);

  await touch('touchStart', await pointIn(card(page, 'A')));
  await expect(card(page, 'A').first()).toHaveAttribute('aria-pressed', 'true');
  await touch('touchMove', await pointIn(card(page, 'C'), 0.9));
  await expect(dragTarget(page)).toHaveText('A: in To Do, below C');
  await touch('touchEnd');
  await expect(cards(page, 'To Do')).toHaveText(['B', 'C', 'A']);

  await expect(column(page, 'To Do')).toBeInViewport({ ratio: 0.5 });
  const { y } = await pointIn(card(page, 'B'));
  await Promise.all([
    touch('touchStart', { x: 280, y }),
    ...[220, 140, 40].map((x) => touch('touchMove', { x, y })),
    touch('touchEnd'),
  ]);
  // How far the board glides on depends on how quickly the touches arrived.
  await expect(column(page, 'To Do')).not.toBeInViewport({ ratio: 0.5 });
  await expect(cards(page, 'To Do')).toHaveText(['B', 'C', 'A']);
});

test('the dialog edits every field, and the card shows them', async ({ ann, open }) => {
  const { path } = await createBoard(ann, 'Draft');
  const page = await open(ann, path, { timezoneId: 'America/Sao_Paulo' });
  await card(page, 'Draft').click();
  const task = dialog(page);

  await submit(field(task, 'Name'), 'Plan');
  await pick(picker(task, 'Status'), 'Review');
  await pick(picker(task, 'Priority'), 'Urgent');
  await pick(picker(task, 'Assignee'), ann.email);
  await pick(picker(task, 'Due date'), '31 Jan 2020');
  await pick(picker(task, 'Repeat'), 'Every week');
  await submit(field(task, 'Interval'), '2');
  await pick(picker(task, 'Reminder'), '2099-01-30');
  await submit(field(page, 'Time'), '09:00');
  await pick(picker(task, 'Labels'), 'paperwork');
  for (const item of ['Outline', 'Numbers']) await submit(field(task, 'Add an item'), item);
  await field(task, 'Outline').check();
  await button(task, 'Add a description').click();
  await field(task, 'Description').fill('Be **bold**');
  await button(task, 'Save').click();
  await expect(task.getByRole('strong')).toHaveText('bold');
  await field(task, 'Write a comment').fill('Frist');
  await button(task, 'Comment').click();
  await button(task, 'Edit comment').click();
  await task.getByRole('textbox', { name: 'Edit comment' }).fill('First');
  await button(task, 'Save').click();
  await task.getByText('Activity').click();
  await expect(task.getByText('changed Priority to Urgent')).toBeVisible();

  await closeDialog(page);
  await expect(card(page, 'Plan')).toContainText(
    /Urgent.*Overdue Jan 31, 2020.*Checklist 1\/2.*Comments 1.*paperwork.*Assigned to/,
  );
  await settled(page);
  await expect
    .poll(() => storedTasks(ann, {}, 'recurrence remindAt'))
    .toMatchObject([
      {
        status: 'review',
        description: 'Be **bold**',
        recurrence: 'FREQ=WEEKLY;INTERVAL=2',
        remindAt: Date.parse('2099-01-30T12:00Z'),
        comments: [{ text: 'First' }],
      },
    ]);
});

test('the dialog never throws typed text away, however it closes', async ({ ann, open }) => {
  const { path } = await createBoard(ann, 'Draft');
  const page = await open(ann, path);

  await card(page, 'Draft').click();
  await field(page, 'Name').fill('Closed by Escape');
  await closeDialog(page);
  await expect(card(page, 'Closed by Escape')).toBeFocused();

  await page.keyboard.press('Enter');
  await button(page, 'Add a description').click();
  await field(page, 'Description').fill('Closed by the backdrop');
  await page.mouse.click(5, 5);
  await expect(dialog(page)).toBeHidden();

  await page.goBack();
  await field(page, 'Add an item').fill('Closed by Back');
  await page.goBack();
  await expect(dialog(page)).toBeHidden();

  await page.goForward();
  await field(page, 'Write a comment').fill('Not posted yet');
  await page.reload();
  await expect(field(page, 'Write a comment')).toHaveValue('Not posted yet');
  await expect
    .poll(() => storedTasks(ann, {}, 'checklist { text }'))
    .toMatchObject([
      {
        name: 'Closed by Escape',
        description: 'Closed by the backdrop',
        checklist: [{ text: 'Closed by Back' }],
        comments: [],
      },
    ]);
});

test('a deletion can be undone, and the trash restores', async ({ ann, open }) => {
  await createTask(ann, 'Keep me');
  const page = await open(ann);
  await button(page, 'Delete Keep me').click();
  await button(page, 'Undo').click();
  await button(page, 'Keep me').click();
  await button(page, 'Delete task').click();
  await expect(rows(page)).toHaveCount(0);

  await link(page, 'Trash').click();
  await button(page, 'Restore Keep me').click();
  await settled(page);
  await expect.poll(() => storedNames(ann)).toEqual(['Keep me']);
});

test('filters live in the address, and search and the palette reach across projects', async ({ ann, open }) => {
  const { path, projectId } = await createBoard(ann, 'Café opening', 'Learn C++');
  await createTask(ann, '明天的会议记录', { projectId, priority: 'high' });
  const page = await open(ann, path);

  await pick(picker(page, 'Priority'), 'High');
  await page.reload();
  await expect(cards(page, 'To Do')).toHaveText(['明天的会议记录']);
  await page.goBack();
  await expect(cards(page, 'To Do')).toHaveCount(3);

  await page.keyboard.press('/');
  await expect(heading(page)).toHaveText('Search');
  for (const [text, found] of [
    ['cafe', 'Café opening'],
    ['c++', 'Learn C++'],
    ['会议', '明天的会议记录'],
  ]) {
    await field(page, 'Search tasks').fill(text);
    await expect(rows(page)).toHaveText([found]);
  }

  await page.keyboard.press('ControlOrMeta+k');
  await dialog(page).getByRole('combobox').fill('learn');
  await expect(page.getByRole('option', { name: 'Learn C++' })).toHaveAttribute('aria-selected', 'true');
  await page.keyboard.press('Enter');
  await expect(field(page, 'Name')).toHaveValue('Learn C++');
  await closeDialog(page);

  await heading(page).click();
  await page.keyboard.type('gm');
  await expect(heading(page)).toHaveText('My tasks');
  await page.keyboard.press('?');
  await expect(dialog(page)).toContainText('Keyboard shortcuts');
});
