import { upload } from '../support/transfer';
import { expect, test } from './support/fixtures';
import {
  addTask,
  button,
  card,
  cards,
  column,
  dragTarget,
  field,
  link,
  pointIn,
  touchScreenOf,
  PHONE,
} from './support/screens';
import { createBoard, createTask, storedTasks } from './support/work';

test("a phone's calendar opens on today, counts a full day and adds to a day", async ({ ann, device }) => {
  for (const name of ['A', 'B', 'C']) await createTask(ann, name, { dueDate: '2027-03-27' });
  const context = await device(ann, { ...PHONE, timezoneId: 'UTC' });
  await context.clock.install({ time: '2027-03-27T12:00Z' });
  const page = await context.newPage();
  await page.goto('/calendar');

  await expect(page.getByText('3 tasks')).toBeInViewport();
  await button(page, 'Add a task on Sunday, March 28, 2027').click();
  await addTask(page, 'Brunch');
  await expect(button(page.getByRole('group', { name: 'March 28' }), 'Brunch')).toBeVisible();
  await expect
    .poll(() => storedTasks(ann, { filters: { search: 'brunch' } }))
    .toMatchObject([{ dueDate: '2027-03-28' }]);
});

test("a card that is held at a phone's edge turns one column at a time", async ({ ann, open }) => {
  const { path } = await createBoard(ann, 'A');
  const page = await open(ann, path, PHONE);
  const touch = await touchScreenOf(page);
  const { x, y } = await pointIn(card(page, 'A'));
  await touch('touchStart', { x, y });
  await expect(card(page, 'A').first()).toHaveAttribute('aria-pressed', 'true');

  // The app's timers stand still from here, and advance by hand.
  await page.clock.install({ time: 0 });
  await page.clock.pauseAt(60_000);
  for (const x of [300, 360]) await touch('touchMove', { x, y });
  await expect(dragTarget(page)).toContainText('In Progress');
  await page.clock.runFor(1_000);
  await expect(column(page, 'In Progress')).toBeInViewport({ ratio: 0.99 });
  await expect(column(page, 'Review')).not.toBeInViewport({ ratio: 0.1 });
  await touch('touchEnd');
  await page.clock.resume();
  await expect(cards(page, 'In Progress')).toHaveText(['A']);
});

test("a phone shows the settings' open tab, even if that is the last", async ({ ann, open }) => {
  const page = await open(ann, '/settings/data', PHONE);
  await expect(link(page, 'Import and export')).toBeInViewport({ ratio: 0.99 });
});

test('at 400% zoom a card and a long title can be read whole', async ({ ann, open }) => {
  const name = 'A title that needs several lines on so small a screen';
  const { path } = await createBoard(ann, name);
  const page = await open(ann, path, { viewport: { width: 320, height: 180 } });
  await card(page, name).scrollIntoViewIfNeeded();
  await expect(card(page, name)).toBeInViewport({ ratio: 1 });

  await card(page, name).click();
  await expect(field(page, 'Name')).toHaveCSS('field-sizing', 'fixed');
  await expect
    .poll(() => field(page, 'Name').evaluate((area) => area.scrollHeight - area.clientHeight))
    .toBeLessThan(2);
});

test('a printed board has every card, one below the other', async ({ ann, open }) => {
  const { projectIds } = await upload(
    ann,
    ['Name', ...Array.from({ length: 60 }, (_, n) => `Card ${n}`)].join('\n'),
    'name=Big.csv',
  );
  const page = await open(ann, `/projects/${projectIds[0]}`);
  await expect(card(page, 'Card 0')).toBeVisible();

  await page.evaluate(() => dispatchEvent(new Event('beforeprint')));
  await page.emulateMedia({ media: 'print' });
  await expect(cards(page, 'To Do')).toHaveCount(60);
  const { y } = await pointIn(card(page, 'Card 59'));
  expect(y).toBeGreaterThan(60 * 30);
  expect(await page.evaluate(() => document.documentElement.scrollHeight)).toBeGreaterThan(y);
});
