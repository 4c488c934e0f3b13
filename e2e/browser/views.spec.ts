import { expect, test } from './support/fixtures';
import {
  addTask,
  button,
  card,
  cards,
  dialog,
  field,
  heading,
  link,
  pick,
  picker,
  rows,
  settled,
} from './support/screens';
import { createBoard, createOrganization, createProject, createTask, storedTasks } from './support/work';

test('every address leads to its task, and each tab keeps its organization', async ({ ann, open }) => {
  const { path, ids } = await createBoard(ann, 'Plan');
  const ben = await ann.invite();
  await createOrganization(ben);
  const page = await open(ben, `${path}?task=${ids[0]}`);
  await expect(field(page, 'Name')).toHaveValue('Plan');
  await expect(page).toHaveURL(new RegExp(`org=${ann.orgId}`));

  const other = await page.context().newPage();
  await other.goto('/');
  await pick(picker(other, 'Organization'), 'Elsewhere');
  await expect(other.getByText('Everyone in Elsewhere')).toBeVisible();
  await page.goto('/search?q=plan');
  await expect(rows(page)).toHaveText(['Plan']);

  // Addresses that name no organization.
  for (const address of [`/tasks/${ids[0]}`, `${path}?task=${ids[0]}`]) {
    await other.goto(address);
    await expect(field(other, 'Name')).toHaveValue('Plan');
    await other.keyboard.press('Escape');
    await expect(heading(other)).toHaveText('Launch');
    await pick(picker(other, 'Organization'), 'Elsewhere');
    await expect(other.getByText('Everyone in Elsewhere')).toBeVisible();
  }
  await other.goto('/tasks/nowhere');
  await expect(dialog(other)).toContainText('is in none of your organizations');
});

test('an archived project leaves Today at once, and comes back with its tasks', async ({ ann, open }) => {
  const projectId = await createProject(ann);
  const archive = (isArchived: boolean) => ann.mutate('updateProject', { _id: projectId, isArchived }, '_id');
  await createTask(ann, 'Shelved', { projectId, dueDate: '2020-01-01' });
  await createTask(ann, 'Loose', { dueDate: '2020-01-02' });
  await archive(true);
  const page = await open(ann, '/today');
  await expect(rows(page)).toHaveText(['Loose']);

  await archive(false);
  await expect(rows(page)).toHaveText(['Shelved', 'Loose']);
  await archive(true);
  await expect(rows(page)).toHaveText(['Loose']);
});

test("a card takes its filter's values or stays in view, and a project keeps its layout", async ({ ann, open }) => {
  const { path, projectId } = await createBoard(ann, 'Free');
  await createTask(ann, 'Taken', { projectId, assigneeId: ann.id });
  const page = await open(ann, path);
  await pick(picker(page, 'Assignee'), 'Unassigned');
  await expect(cards(page, 'To Do')).toHaveText(['Free']);

  await page.goto(`${path}?priority=high&label=ops&q=other`);
  await button(page, 'Add a task to Review').click();
  await addTask(page, 'New');
  await settled(page);
  await expect(cards(page, 'Review')).toHaveText(['New']);
  await expect
    .poll(() => storedTasks(ann, { filters: { search: 'new' } }, 'priority labels'))
    .toMatchObject([{ priority: 'high', labels: ['ops'] }]);

  await button(page, 'List').click();
  await link(page, 'Today').click();
  await link(page, 'Launch').click();
  await expect(rows(page)).toHaveText(['Free', 'Taken', 'New']);
});

test('an address in a title is a link, and a title finds its own direction', async ({ ann, open, system }) => {
  const address = `${system.url}/health`;
  const { path } = await createBoard(ann, `Check ${address}, then README.md`, 'שלום Tasklane');
  const page = await open(ann, path);

  const opened = page.context().waitForEvent('page');
  await expect(page.getByRole('main').getByRole('link')).toHaveText([address]);
  await link(page, address).click();
  await expect(await opened).toHaveURL(address);
  await expect(dialog(page)).toBeHidden();

  const [first, last] = await card(page, 'שלום Tasklane')
    .getByText('Tasklane')
    .evaluate(({ lastChild: text }) =>
      [0, 5].map((at) => {
        const range = new Range();
        range.setStart(text, at);
        range.setEnd(text, at + 1);
        return range.getBoundingClientRect().x;
      }),
    );
  expect(first).toBeGreaterThan(last);
});

test('the German app has German errors and import warnings', async ({ ann, open }) => {
  const page = await open(ann, '/settings/data', { locale: 'de-DE' });
  const choose = (text: string) =>
    page.locator('[type=file]').setInputFiles({ name: 'a.csv', mimeType: 'text/csv', buffer: Buffer.from(text) });
  await choose('Name,Notes\nEins,\n,ohne Namen\nZwei,');
  await expect(page.getByText('Zeilen ohne Namen wurden ausgelassen')).toBeVisible();
  await choose('Name\n"offen');
  await expect(page.getByRole('alert')).toContainText('Anführungszeichen in Zeile 2');
});

test('Copy works on a page that is served over plain HTTP', async ({ ann, device }) => {
  const context = await device(ann, { permissions: ['clipboard-read'] });
  // Loopback always counts as secure.
  await context.addInitScript(() => Object.defineProperty(window, 'isSecureContext', { value: false }));
  const page = await context.newPage();
  await page.goto('/settings/integrations');
  await button(page, 'Get a new feed address').click();
  await button(page.getByRole('region', { name: 'Calendar feed' }), 'Copy').click();
  await expect(button(page, 'Copied')).toBeVisible();
  expect(await page.evaluate(() => navigator.clipboard.readText())).toMatch(/\.ics$/);
});
