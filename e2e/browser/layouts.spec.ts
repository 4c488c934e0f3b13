import type { Page } from '@playwright/test';
import { expect, test } from './support/fixtures';
import {
  button,
  carry,
  dialog,
  drop,
  field,
  link,
  messages,
  namesInTable,
  pick,
  picker,
  pointIn,
  submit,
} from './support/screens';
import { createBoard, createTask, importTasks } from './support/work';

const tableRow = (page: Page, name: string) => page.getByRole('row').filter({ has: button(page, name) });
const timelineBar = (page: Page, name: string) => button(page, new RegExp(`^${name}: `));

test('the table sorts, shows the chosen columns and edits in place, and a view keeps all that for the team', async ({
  ann,
  open,
}) => {
  const { path, projectId } = await createBoard(ann, 'Step 10');
  await createTask(ann, 'Step 2', { projectId, dueDate: '2083-01-01' });
  await createTask(ann, 'After', { projectId, dueDate: '2083-02-01' });
  const bens = await open(await ann.invite());
  const page = await open(ann, path);
  const header = (name: string) => button(page.locator('thead'), name);

  await button(page, 'Table').click();
  await header('Name').click();
  await expect(namesInTable(page)).toHaveText(['After', 'Step 2', 'Step 10']);
  await header('Due date').click();
  await header('Due date').click();
  await expect(namesInTable(page)).toHaveText(['After', 'Step 2', 'Step 10']);
  await expect(page.getByRole('columnheader', { name: 'Due date' })).toHaveAttribute('aria-sort', 'descending');

  await pick(picker(page, 'Columns'), 'Start date');
  await pick(picker(tableRow(page, 'Step 10'), 'Start date'), '2083-01-05');
  await pick(picker(tableRow(page, 'Step 10'), 'Due date'), '2083-03-01');
  await pick(picker(tableRow(page, 'Step 10'), 'Status'), 'Review');
  await pick(picker(tableRow(page, 'Step 10'), 'Labels'), 'new');
  await button(page, 'Rename Step 10').click();
  await submit(field(page.locator('tbody'), 'Name'), 'Last');
  await expect
    .poll(() => ann.tasks('name startDate status labels'))
    .toContainEqual({ name: 'Last', startDate: '2083-01-05', status: 'review', labels: ['new'] });

  await button(page, 'Save view').click();
  await field(page, 'For the whole team').check();
  await submit(field(dialog(page), 'Name'), 'Latest first');
  await link(bens, 'Latest first').click();
  await expect(namesInTable(bens)).toHaveText(['Last', 'After', 'Step 2']);
  await expect(bens.getByRole('columnheader', { name: 'Start date' })).toBeVisible();

  await header('Name').click();
  await button(page, 'Save view').click();
  await submit(field(dialog(page), 'Name'), 'Latest first');
  await expect(link(bens, 'Latest first')).toHaveAttribute('href', /sort=name/);

  await button(page, 'Edit view').click();
  await field(page, 'For the whole team').uncheck();
  await button(page, 'Save').click();
  await expect(link(bens, 'Latest first')).toBeHidden();
  await button(page, 'Edit view').click();
  await button(page, 'Delete view').click();
  await expect.poll(() => ann.gql('{ getSavedViews { name } }')).toEqual({ getSavedViews: [] });
});

test('a bar of the timeline is dragged, stretched and moved by keys, and an arrow shows what it blocks', async ({
  ann,
  open,
}) => {
  const { path, projectId } = await createBoard(ann, 'Undated');
  const first = await createTask(ann, 'Build', { projectId, startDate: '2083-03-01', dueDate: '2083-03-05' });
  const second = await createTask(ann, 'Ship', { projectId, dueDate: '2083-03-12' });
  await ann.mutate('setRelation', { taskId: first, otherId: second, kind: 'blocks' }, '_id');
  const page = await open(ann, `${path}?view=timeline`);
  const dates = (name: string) =>
    ann.tasks('startDate dueDate', { search: name }).then(([task]) => Object.values(task));
  await button(page, 'Go to the bar of Build').click();
  await expect(page.locator('main svg[width] > path[d^=M][d*=V]').first()).toBeVisible();
  await button(page, 'Week').click();
  await expect(button(page, 'Week')).toHaveAttribute('aria-pressed', 'true');
  const build = timelineBar(page, 'Build');
  const day = (await build.boundingBox())!.width / 5;

  const middle = await pointIn(build);
  await carry(build, { ...middle, x: middle.x + 2 * day });
  await drop(page);
  await expect.poll(() => dates('Build')).toEqual(['2083-03-03', '2083-03-07']);
  await expect(dialog(page)).toBeHidden();

  await carry(build, { ...middle, x: middle.x + 4 * day });
  await page.keyboard.press('Escape');
  await drop(page);
  await expect(page).not.toHaveURL(/task=/);

  const end = await pointIn(build.locator('[data-grip=last]'));
  await carry(build.locator('[data-grip=last]'), { ...end, x: end.x + day });
  await drop(page);
  await expect.poll(() => dates('Build')).toEqual(['2083-03-03', '2083-03-08']);
  await button(messages(page), 'Undo').click();
  await expect.poll(() => dates('Build')).toEqual(['2083-03-03', '2083-03-07']);

  await timelineBar(page, 'Ship').press('ArrowRight');
  await expect.poll(() => dates('Ship')).toEqual([null, '2083-03-13']);
  await page.keyboard.press('Alt+ArrowLeft');
  await expect.poll(() => dates('Ship')).toEqual(['2083-03-12', '2083-03-13']);
  await button(page, 'Make Undated due today').click();
  await button(page, 'Today').click();
  await timelineBar(page, 'Undated').click();
  await expect(field(dialog(page), 'Name')).toHaveValue('Undated');
});

test('table and timeline load only when opened, hold a long project whole, and render only what is in view', async ({
  ann,
  open,
}) => {
  const { path, projectId } = await createBoard(ann);
  await importTasks(ann, projectId, 700, (index) => `2083-01-${10 + (index % 20)}`);
  const page = await open(ann, path);
  const scripts = () =>
    page.evaluate(() =>
      performance
        .getEntriesByType('resource')
        .map(({ name }) => name)
        .join(),
    );
  expect(await scripts()).not.toMatch(/Table-|Timeline-/);

  await button(page, 'Table').click();
  await expect(page.getByRole('table')).toHaveAttribute('aria-rowcount', '701');
  await expect(namesInTable(page).first()).toHaveText('Task 1');
  expect(await namesInTable(page).count()).toBeLessThan(50);
  await page.getByText('700 tasks').scrollIntoViewIfNeeded();
  await expect(button(page, 'Task 700')).toBeVisible();

  await button(page, 'Timeline').click();
  await expect(button(page, 'Go to the bar of Task 21')).toBeAttached();
  expect(await page.getByRole('list', { name: 'Timeline' }).getByRole('listitem').count()).toBeLessThan(50);
  expect(await scripts()).toMatch(/Table-.*Timeline-/);
});
