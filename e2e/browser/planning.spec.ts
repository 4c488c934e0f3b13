import { readFile } from 'node:fs/promises';
import { expectSound } from './support/accessibility';
import { expect, test } from './support/fixtures';
import {
  bulkBar,
  button,
  card,
  cards,
  carry,
  column,
  dragTarget,
  drop,
  field,
  liftByKeyboard,
  link,
  messages,
  pick,
  picker,
  pointIn,
  rows,
  settled,
} from './support/screens';
import { createProject, createTask, storedNames, storedTasks } from './support/work';

/** Still 31 January in São Paulo, and already 1 February in Auckland. */
const INSTANT = '2027-01-31T15:00Z';

const csv = (...lines: string[]) => ({
  name: 'tasks.csv',
  mimeType: 'text/csv',
  buffer: Buffer.from(lines.join('\n')),
});

test("a due date is the same day in São Paulo and Auckland, and Today is each user's own", async ({ ann, device }) => {
  await createTask(ann, 'January', { dueDate: '2027-01-31' });
  await createTask(ann, 'February', { dueDate: '2027-02-01' });

  for (const [user, timezoneId, today] of [
    [ann, 'America/Sao_Paulo', ['January']],
    [await ann.invite(), 'Pacific/Auckland', ['January', 'February']],
  ] as const) {
    const context = await device(user, { timezoneId });
    await context.clock.install({ time: INSTANT });
    const page = await context.newPage();
    await page.goto('/settings/profile');
    await expect(field(page, 'Time zone')).toHaveValue(timezoneId);
    await link(page, 'Today').click();
    await settled(page);
    await expect(rows(page)).toHaveText(today);
    await button(page, 'January').click();
    await expect(picker(page, 'Due date')).toHaveText(today.length === 1 ? 'Today' : 'Yesterday');
  }
});

test('quick add shows what it understood, lets it be dismissed, and completing the task makes the next', async ({
  ann,
  open,
}) => {
  const projectId = await createProject(ann, 'Home');
  const page = await open(ann);
  await field(page, 'Add a task').fill('Pay rent 2099-01-31 #Home @bills !high every month');
  await expect(page.locator('form mark')).toHaveCount(5);
  await button(page, 'bills').click();
  await expect(page.locator('form mark')).toHaveCount(4);
  await page.keyboard.press('Enter');

  await link(page, 'Open').click();
  await field(page, 'Complete Pay rent @bills').check();
  await expect
    .poll(() => storedTasks(ann, { filters: { projectId } }, 'priority labels'))
    .toMatchObject([
      { name: 'Pay rent @bills', status: 'done', dueDate: '2099-01-31', priority: 'high', labels: [] },
      { status: 'todo', dueDate: '2099-02-28' },
    ]);
});

test('a task is rescheduled in the calendar, by mouse and by keyboard, and its reminder goes along', async ({
  ann,
  open,
}) => {
  await createTask(ann, 'Dentist', { dueDate: '2097-03-10', remindAt: Date.parse('2097-03-09T08:00Z') });
  const page = await open(ann, '/calendar?month=2097-03', { timezoneId: 'UTC' });
  const day = (date: number) => page.getByRole('group', { name: `March ${date}, 2097` });

  await carry(button(day(10), 'Dentist'), await pointIn(day(18)));
  await expect(dragTarget(page)).toContainText('March 18');
  await drop(page);
  await liftByKeyboard(button(day(18), 'Dentist'));
  for (const key of ['ArrowDown', 'ArrowLeft', 'Space']) await page.keyboard.press(key);

  await expect(button(day(24), 'Dentist')).toBeFocused();
  await expect
    .poll(() => storedTasks(ann, {}, 'remindAt'))
    .toMatchObject([{ dueDate: '2097-03-24', remindAt: Date.parse('2097-03-23T08:00Z') }]);
});

test('Undo of a move brings back a reminder whose time has passed, for the sake of its series', async ({
  ann,
  open,
}) => {
  const task = { dueDate: '2020-03-10', remindAt: Date.parse('2020-03-10T08:00Z') };
  await createTask(ann, 'Water', { ...task, recurrence: 'FREQ=DAILY' });
  const stored = () => ann.tasks('dueDate remindAt');
  const page = await open(ann);

  await rows(page).click({ modifiers: ['ControlOrMeta'] });
  await pick(picker(bulkBar(page), 'Due date'), '2020-03-12');
  await expect.poll(stored).toEqual([{ dueDate: '2020-03-12', remindAt: Date.parse('2020-03-12T08:00Z') }]);
  await button(messages(page), 'Undo').click();

  await expect.poll(stored).toEqual([task]);
});

test('Today moves on soon after a device wakes on another day', async ({ ann, open }) => {
  await createTask(ann, 'Far off', { dueDate: '2083-01-31' });
  const page = await open(ann, '/today');

  await page.clock.setFixedTime('2083-01-31T12:00Z');

  await expect(rows(page)).toHaveText(['Far off']);
});

test('an import asks about unclear dates and shows a preview first, and the export has the tasks', async ({
  ann,
  open,
}) => {
  const page = await open(ann, '/settings/data');
  await page
    .getByLabel('Drop a file here')
    .setInputFiles(csv('Name,Due date', 'Pay rent,03/04/2027', 'Call Ben,05/06/2027'));
  await button(page, /^Day first/).click();
  await expect(page.getByText('2 tasks will be created')).toBeVisible();
  await expectSound(page, 'an import preview');
  expect(await storedNames(ann)).toEqual([]);

  await button(page, 'Import').click();
  await expect(page.getByText('2 tasks were imported')).toBeVisible();
  expect(await storedTasks(ann)).toMatchObject([{ dueDate: '2027-04-03' }, { dueDate: '2027-06-05' }]);

  const download = page.waitForEvent('download');
  await button(page, 'Download CSV').click();
  expect(await readFile(await (await download).path(), 'utf8')).toContain('Pay rent');
});

test('after an import has failed, it goes into the project that is chosen then', async ({ ann, open }) => {
  await createProject(ann, 'First');
  const projectId = await createProject(ann, 'Second');
  const page = await open(ann, '/settings/data');
  await field(page, 'Import into').selectOption('First');
  await page.getByLabel('Drop a file here').setInputFiles(csv('Name', 'Pay rent'));
  await expect(button(page, 'Import')).toBeVisible();
  await page.route('**/import?*', (route) => route.abort(), { times: 1 });
  await button(page, 'Import').click();
  await expect(button(page, 'Try again')).toBeVisible();

  await field(page, 'Import into').selectOption('Second');
  await button(page, 'Import').click();

  await expect.poll(() => ann.tasks('projectId')).toEqual([{ projectId }]);
});

test('a board of 5,000 cards loads and renders only what is in view, and keeps its counts through a drag', async ({
  ann,
  open,
}) => {
  const projectId = await createProject(ann, 'Backlog');
  const importer = await open(ann, '/settings/data');
  await field(importer, 'Import into').selectOption('Backlog');
  await importer
    .getByLabel('Drop a file here')
    .setInputFiles(csv('Name', ...Array.from({ length: 5000 }, (_, index) => `Card ${index}`)));
  await button(importer, 'Import').click();
  await expect(importer.getByText('5000 tasks were imported')).toBeVisible({ timeout: 30_000 });
  await importer.close();

  const page = await open(ann, `/projects/${projectId}`);
  await expect(column(page, 'To Do').getByRole('heading')).toHaveText('To Do 1,000+');
  // A limit needs the exact count.
  await ann.mutate('setColumn', { projectId, _id: 'todo', wipLimit: 9_999 }, '_id');
  await expect(column(page, 'To Do').getByRole('heading')).toHaveText('To Do 5000/9999');
  await expect(async () => {
    await cards(page, 'To Do').last().scrollIntoViewIfNeeded();
    await expect(card(page, 'Card 130')).toBeAttached({ timeout: 50 });
  }).toPass({ intervals: [0] });
  expect(await cards(page, 'To Do').count()).toBeLessThan(40);

  await card(page, 'Card 130').scrollIntoViewIfNeeded();
  await carry(card(page, 'Card 130'), await pointIn(column(page, 'Review')));
  await expect(dragTarget(page)).toContainText('Review');
  await drop(page);
  await settled(page);
  await expect(column(page, 'To Do').getByRole('heading')).toHaveText('To Do 4999/9999');
  await expect(cards(page, 'Review')).toHaveText(['Card 130']);
});

test('the preview shows tasks as they will be, and lets the user say what the encoding and the columns are', async ({
  ann,
  open,
}) => {
  const page = await open(ann, '/settings/data');
  // Polish in Windows-1250, which passes for Western European.
  const buffer = Buffer.from('Zadanie;Etap\nKupi\xe6 mas\xb3o;Sklep\nUmy\xe6 okna;Dom', 'latin1');
  await page.locator('input[type=file]').setInputFiles({ name: 'Lista.csv', mimeType: 'text/csv', buffer });
  await expect(page.getByRole('alert')).toHaveText('Choose the column that holds the names of the tasks.');
  await expect(button(page, 'Import')).toBeDisabled();

  await field(page, 'Zadanie').selectOption('Name');
  await field(page, 'Etap').selectOption('Column of the board');
  await field(page, 'Encoding').selectOption('windows-1250');
  await expect(page.getByRole('list', { name: 'The first tasks' }).getByRole('listitem')).toHaveText([
    'Kupić masłoLista · Sklep',
    'Umyć oknaLista · Dom',
  ]);
  await expectSound(page, 'a preview with its columns');
  await button(page, 'Import').click();
  await link(page, 'Show the tasks').click();

  await expect(cards(page, 'Sklep')).toHaveText(['Kupić masło']);
});
