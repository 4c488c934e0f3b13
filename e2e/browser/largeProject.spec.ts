import type { Page } from '@playwright/test';
import type { User } from '../support';
import { upload } from '../support/transfer';
import { expect, test } from './support/fixtures';
import { button, card, column, namesInTable, settled } from './support/screens';
import { everythingStored } from './support/storage';
import { createBoard, createTask } from './support/work';

const TASKS = 5_200;
const ROW_HEIGHT = 41;

/** The oldest tasks have the values that sort first, so a browser that has only the newest cannot know them. */
async function createLargeProject(user: User, tasks: number) {
  const { path, projectId } = await createBoard(user);
  const rows = [
    'Zebra,2083-01-03,,High,Review,beta',
    'Ärger,2083-01-02,2082-12-02,,,alpha',
    'Middle,2083-01-01,2082-12-01,Urgent,,',
    ...Array.from({ length: tasks - 3 }, (_, index) => `Task ${index + 4},,,,In progress,`),
  ];
  await upload(
    user,
    ['Name,Due date,Start date,Priority,Status,Labels', ...rows].join('\n'),
    `projectId=${projectId}&structure=keep`,
  );
  return { path, projectId };
}

test('a table that is still being loaded whole has the right rows at its top', async ({ ann, open }) => {
  const { path } = await createLargeProject(ann, 400);
  const page = await open(ann, '/');
  await page.route('/graphql', (route) => route.request().postData()?.includes('"limit":500') || route.continue());

  await page.goto(`${path}?view=table`);

  await expect(namesInTable(page).first()).toHaveText('Zebra');
  await expect(page.getByRole('table')).toHaveAttribute('aria-busy', 'true');
});

/** Until each of the four columns has noted how far it was read. */
const boardStored = (page: Page) =>
  expect.poll(async () => (await everythingStored(page)).match(/columnId\\":/g)?.length).toBe(4);

test('the first frame of a board fills the screen, and the cards beyond it follow', async ({ ann, open }) => {
  const { path } = await createLargeProject(ann, 50);
  const page = await open(ann, path, { viewport: { width: 375, height: 700 } });
  await boardStored(page);
  await page.addInitScript(`window.firstFrame = new Promise(function look(resolve) {
    const cards = [...document.querySelectorAll('[data-cell] li')];
    if (cards.length === 0) return requestAnimationFrame(() => look(resolve));
    resolve(cards.map((card) => card.getBoundingClientRect().toJSON()));
  })`);

  await page.reload();

  const boxes = await page.evaluate<DOMRect[]>('firstFrame');
  expect(Math.max(...boxes.map(({ left }) => left))).toBeLessThan(375);
  expect(Math.max(...boxes.map(({ bottom }) => bottom))).toBeGreaterThan(650);
  await expect(card(page, 'Zebra')).toBeAttached();
});

test('a board that the device has stored loads only the cards that have changed meanwhile', async ({ ann, open }) => {
  const { path, projectId } = await createLargeProject(ann, 50);
  const page = await open(ann, path);
  await boardStored(page);
  await page.goto('about:blank');
  const { getTasks } = await ann.gql('{ getTasks(filters: { number: 4 }) { data { _id } } }');
  await ann.mutate('updateTask', { _id: getTasks.data[0]._id, name: 'Renamed' }, '_id');
  await createTask(ann, 'Added', { projectId });

  const namesSent = new Set<string>();
  await page.route('/graphql', async (route) => {
    const response = await route.fetch();
    for (const [, name] of (await response.text()).matchAll(/"name":"([^"]*)","description"/g)) namesSent.add(name);
    await route.fulfill({ response });
  });
  await page.goto(path);
  await expect(card(page, 'Renamed')).toBeVisible();
  await expect(card(page, 'Added')).toBeVisible();
  await settled(page);

  expect([...namesSent].sort()).toEqual(['Added', 'Renamed']);
  await page.unrouteAll({ behavior: 'ignoreErrors' });
});

test('a project too large to load whole is sorted by the server, and read as far as the user scrolls', async ({
  ann,
  open,
}) => {
  const { path, projectId } = await createLargeProject(ann, TASKS);
  const { getTasks } = await ann.gql('{ getTasks(limit: 3) { data { _id } } }');
  const [zebra, , middle] = getTasks.data.map(({ _id }) => _id);
  await ann.mutate('updateTask', { _id: zebra, assigneeId: ann.id }, '_id');
  await createTask(ann, 'Below', { projectId, parentId: middle, status: 'done' });

  const page = await open(ann, path);
  let tasksAskedFor = 0;
  page.on('request', (request) => {
    if (!request.url().endsWith('/graphql')) return;
    for (const { operationName, variables } of [request.postDataJSON()].flat())
      if (operationName === 'TaskPage') tasksAskedFor += variables.limit ?? 100;
  });
  const expectFirst = (...first: string[]) =>
    expect.poll(async () => (await namesInTable(page).allTextContents()).slice(0, first.length)).toEqual(first);
  const sortBy = (name: string) => button(page.locator('thead'), name).click();

  await page.goto(`${path}?view=table&columns=number,status,priority,assignee,start,due,labels,subtasks,updated`);
  await expectFirst('Zebra', 'Ärger', 'Middle', 'Task 4');
  await expect(page.getByText('More than 5,000 tasks')).toBeAttached();

  // The newest hundred are known as well, and must not stand in for the rows that follow the first page.
  await page.getByRole('table').evaluate((table, top) => table.parentElement?.scrollTo({ top }), 110 * ROW_HEIGHT);
  await expect(button(page, 'Task 115')).toBeVisible();
  expect(tasksAskedFor).toBeGreaterThanOrEqual(300);
  expect(tasksAskedFor).toBeLessThan(TASKS / 2);

  await sortBy('Name');
  await expectFirst('Ärger', 'Below', 'Middle', 'Task 10', 'Task 100', 'Task 1000');
  await sortBy('Name');
  await expectFirst('Zebra', 'Task 999');
  await sortBy('Priority');
  await expectFirst('Middle', 'Zebra', 'Ärger', 'Task 4');
  await sortBy('Due date');
  await sortBy('Due date');
  await expectFirst('Zebra', 'Ärger', 'Middle', 'Task 4');
  await sortBy('Start date');
  await expectFirst('Middle', 'Ärger', 'Zebra', 'Task 4');
  await sortBy('Labels');
  await expectFirst('Ärger', 'Zebra', 'Middle', 'Task 4');
  await sortBy('Sub-tasks');
  await expectFirst('Middle', 'Zebra', 'Ärger', 'Task 4');
  await sortBy('Assignee');
  await expectFirst('Zebra', 'Ärger', 'Middle', 'Task 4');
  await sortBy('Status');
  await sortBy('Status');
  await expectFirst('Below', 'Zebra', 'Task 4');

  await sortBy('Changed');
  await sortBy('Changed');
  await settled(page);
  const { getTasks: unseen } = await ann.gql('{ getTasks(filters: { number: 3000 }) { data { _id } } }');
  await ann.mutate('updateTask', { _id: unseen.data[0]._id, name: 'Changed by someone' }, '_id');
  await expectFirst('Changed by someone');

  await button(page, 'Timeline').click();
  const rows = page.getByRole('list', { name: 'Timeline' }).getByRole('listitem');
  for (const [index, name] of ['Middle', 'Ärger', 'Zebra', 'Task 4', 'Task 5'].entries())
    await expect(rows.nth(index)).toContainText(name);
});

test('in the swimlanes of a large project, a long column crowds out no other, and goes on when asked', async ({
  ann,
  open,
}) => {
  const { path, projectId } = await createLargeProject(ann, TASKS);
  await createTask(ann, 'Newest', { projectId, status: 'done' });
  const page = await open(ann, `${path}?lanes=priority`);
  const lane = column(page, 'No priority').getByRole('heading');

  await expect(page.getByText('The longest columns show only their top cards')).toBeVisible();
  for (const name of ['Zebra', 'Ärger', 'Middle', 'Newest']) await expect(card(page, name)).toBeAttached();
  await expect(page.getByRole('heading', { name: 'In Progress 1,000+' })).toBeVisible();

  await button(page, 'Show more cards').click();
  await expect(lane).toHaveText(`No priority ${TASKS - 1}`);
  await expect(button(page, 'Show more cards')).toBeHidden();
});
