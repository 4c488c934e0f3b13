import { expectSound } from './support/accessibility';
import { expect, test } from './support/fixtures';
import { button, card, dialog, field, heading, link, messages, picker } from './support/screens';
import { createBoard, createTask, deleteTask } from './support/work';

const LOOKS = {
  'light on a desktop': { colorScheme: 'light', reducedMotion: 'reduce' },
  'dark at 375 px': { colorScheme: 'dark', reducedMotion: 'reduce', viewport: { width: 375, height: 667 } },
} as const;

for (const [look, options] of Object.entries(LOOKS)) {
  const tag = 'viewport' in options ? [] : ['@long'];
  test(`axe finds no violation and nothing overflows on any screen, ${look}`, { tag }, async ({ ann, device }) => {
    test.slow();
    const { path, projectId } = await createBoard(ann, 'Plain', 'See https://example.com');
    const today = new Date().toISOString().slice(0, 10);
    const details = {
      description: '# Plan\n- [x] a [link](https://example.com)',
      labels: ['ops'],
      assigneeId: ann.id,
      dueDate: '2020-01-15',
      recurrence: 'FREQ=DAILY',
    };
    const id = await createTask(ann, 'Detailed', { projectId, priority: 'high', status: 'review', ...details });
    const step = await createTask(ann, 'Step', { parentId: id, startDate: today, dueDate: today, dueTime: '17:00' });
    await ann.mutate('setRelation', { taskId: step, otherId: id, kind: 'blocks' }, '_id');
    await ann.mutate('updateLabel', { name: 'ops', color: '#eab308' });
    await ann.mutate('setColumn', { projectId, _id: 'todo', wipLimit: 1 }, '_id');
    await ann.mutate('setSavedView', { _id: 'ops', name: 'Operations', address: '/search?label=ops' }, '_id');
    await deleteTask(ann, await createTask(ann, 'Old'));
    await ann.mutate('deleteProject', { _id: (await createBoard(ann)).projectId });
    await ann.mutate('updateProject', { _id: projectId, isPrivate: true }, '_id');
    const ben = await ann.invite();
    await ann.share(projectId, ben, 'read');
    await ben.mutate('createProject', { name: 'Personal', isPrivate: true }, '_id');

    const stranger = await (await device(undefined, options)).newPage();
    for (const screen of ['/signIn', '/signUp', '/resetPassword', '/invitation/x', '/setPassword/x']) {
      await stranger.goto(screen);
      await expect(heading(stranger)).toBeVisible();
      await expectSound(stranger, screen);
    }

    const page = await (await device(ann, options)).newPage();
    const settings = ['profile', 'notifications', 'team', 'labels', 'security', 'integrations', 'webhooks', 'data'].map(
      (tab) => `/settings/${tab}`,
    );
    for (const screen of [
      '/',
      '/today',
      '/mine',
      '/search',
      '/trash',
      '/calendar?month=2020-01',
      '/nowhere',
      '/api',
      ...settings,
      `${path}?view=list`,
      `${path}?view=table`,
      `${path}?view=timeline`,
      `${path}?lanes=assignee`,
      path,
    ]) {
      await page.goto(screen);
      await expect(heading(page)).toBeVisible();
      await expectSound(page, screen);
    }

    for (const keys of ['ControlOrMeta+k', '?', 'p']) {
      await page.keyboard.press(keys);
      await expect(dialog(page)).toBeVisible();
      await expectSound(page, `the dialog of ${keys}`);
      await page.keyboard.press('Escape');
    }

    await card(page, 'Plain').click({ modifiers: ['ControlOrMeta'] });
    await expect(page.getByText('1 selected')).toBeVisible();
    await expectSound(page, 'a selection');
    await page.keyboard.press('Escape');
    await button(page, 'Add a column').click();
    await expect(field(page, 'Card limit')).toBeVisible();
    await expectSound(page, 'the column dialog');
    await page.keyboard.press('Escape');

    await button(page, 'Share project').click();
    await expect(dialog(page)).toContainText(ben.email);
    await expectSound(page, 'the share dialog');

    await page.goto(`${path}?task=${id}`);
    await field(page, 'Add an item').fill('Step');
    await field(page, 'Write a comment').fill('Noted');
    await button(page, 'Comment').click();
    await expectSound(page, 'a task');
    for (const name of ['Assignee', 'Reminder']) {
      await picker(dialog(page), name).click();
      await expect(page.getByRole('option').first()).toBeVisible();
      await expectSound(page, `the picker of ${name}`);
      await page.keyboard.press('Escape');
    }
    await button(page, 'Delete task').click();
    await expect(messages(page)).toContainText('Detailed');
    await expectSound(page, 'a message');
  });
}

test('a phone reaches every view through the menu, and the chosen theme outlasts a reload', async ({ ann, open }) => {
  const page = await open(ann, '/', LOOKS['dark at 375 px']);
  await button(page, 'Menu').click();
  await expectSound(page, 'the menu');
  await link(page, 'Settings').click();
  await expect(page.locator('main')).toHaveCSS('background-color', 'rgb(24, 24, 27)');
  await field(page, 'Theme').selectOption('Light');
  await page.reload();
  await expect(page.locator('main')).toHaveCSS('background-color', 'rgb(255, 255, 255)');
});

test('a board shows before its columns have loaded, after less than 200 kB of script, compressed and cached for good', async ({
  ann,
  device,
}) => {
  const { path } = await createBoard(ann, 'First');
  const page = await (await device(ann)).newPage();
  const entry = page.waitForResponse(/\/assets\/index-.*\.js$/);
  await page.route('/graphql', (route) => route.request().postData()?.includes('"columnId"') || route.continue());
  await page.goto(path);

  await expect(card(page, 'First')).toBeVisible();
  const scripts = await page.evaluate(() =>
    (performance.getEntriesByType('resource') as PerformanceResourceTiming[])
      .filter(({ name }) => name.endsWith('.js'))
      .map((script) => script.encodedBodySize),
  );
  const bytes = scripts.reduce((sum, size) => sum + size);
  expect(bytes).toBeGreaterThan(0);
  expect(bytes).toBeLessThan(200_000);
  expect((await entry).headers()).toMatchObject({
    'content-encoding': 'br',
    'cache-control': expect.stringContaining('immutable'),
  });
  // The build would leave a wrong path to the font as it is.
  await expect(page.locator('link[rel=preload][as=font]')).toHaveAttribute('href', /^\/assets\/inter-latin-/);
});
