import { expect, test } from './support/fixtures';
import { button, closeDialog, dialog, field, picker, quickAdd, rows, settled, submit } from './support/screens';
import { createBoard, createTask, deleteTask, setRole, storedNames, storedTasks, updateTask } from './support/work';

// What someone is typing is not lost, is not saved half-way, and replaces nothing that they have not seen.

test('a merged description does not replace a change that came during the merge', async ({ ann, open }) => {
  const id = await createTask(ann, 'Plan', { description: 'Start' });
  const page = await open(ann, `/?task=${id}`);
  await button(page, 'Edit description').click();
  await field(page, 'Description').fill('Mine');
  await updateTask(ann, id, { description: 'First' });
  await button(page, 'Save').click();
  await button(page, /1 change not saved/).click();
  await expect(field(page, 'Current description')).toHaveValue('First');

  await field(page, 'Your description').fill('First and mine');
  await updateTask(ann, id, { description: 'Second' });
  await expect(field(page, 'Current description')).toHaveValue('Second');
  await button(page, 'Save mine').click();

  await button(page, /1 change not saved/).click();
  await expect(field(page, 'Your description')).toHaveValue('First and mine');
  expect(await storedTasks(ann)).toMatchObject([{ description: 'Second' }]);
});

test('two tabs show one draft, so that neither removes what was typed in the other', async ({ ann, open }) => {
  const id = await createTask(ann, 'Plan');
  const page = await open(ann, `/?task=${id}`);
  const other = await page.context().newPage();
  await other.goto(page.url());
  await expect(field(other, 'Write a comment')).toBeVisible();

  await field(page, 'Write a comment').fill('A long thought');
  await expect(field(other, 'Write a comment')).toHaveValue('A long thought');
  await button(other, 'Comment').click();

  await expect(dialog(page).getByRole('article')).toContainText('A long thought');
  await expect(button(page, 'Comment')).toBeDisabled();
});

test('half a name outlasts a reload, but gives way to a later rename', async ({ ann, open }) => {
  const id = await createTask(ann, 'Plan');
  const page = await open(ann, `/?task=${id}`);
  const name = field(dialog(page), 'Name');
  await name.fill('Pre');
  await page.reload();
  await expect(name).toHaveValue('Pre');

  await updateTask(ann, id, { name: 'By Ben', priority: 'high' });
  await expect(picker(dialog(page), 'Priority')).toHaveText('High');
  await expect(name).toHaveValue('By Ben');
  await closeDialog(page);

  await settled(page);
  expect(await storedNames(ann)).toEqual(['By Ben']);
});

for (const layout of ['list', 'table']) {
  test(`a row of a ${layout} stays while it is renamed, even if it no longer belongs there`, async ({ ann, open }) => {
    const { path, projectId } = await createBoard(ann);
    const id = await createTask(ann, 'Plan', { projectId, labels: ['ops'] });
    const page = await open(ann, `${path}?view=${layout}&label=ops`);
    await button(page, 'Rename Plan').click();
    await field(page, 'Name').fill('Pre');

    await updateTask(ann, id, { removeLabels: ['ops'] });
    await createTask(ann, 'Newer', { projectId, labels: ['ops'] });
    await expect(button(page, 'Newer')).toBeVisible();
    await page.keyboard.type('sent\n');

    await expect.poll(() => storedNames(ann)).toEqual(['Present', 'Newer']);
    await expect(button(page, 'Present')).toBeHidden();
  });
}

test("Escape that dismisses an input method's candidate closes nothing", async ({ ann, open }) => {
  await createTask(ann, 'Plan');
  const page = await open(ann);
  const browser = await page.context().newCDPSession(page);
  async function dismissCandidate() {
    await browser.send('Input.imeSetComposition', { text: 'に', selectionStart: 1, selectionEnd: 1 });
    await page.keyboard.press('Escape');
    await browser.send('Input.insertText', { text: '' });
  }

  await quickAdd(page).focus();
  await dismissCandidate();
  await expect(quickAdd(page)).toBeFocused();

  await button(page, 'Rename Plan').click();
  await field(page, 'Name').fill('計画');
  await dismissCandidate();
  await page.keyboard.press('Enter');
  await expect(rows(page)).toHaveText(['計画']);

  await button(page, 'New project').click();
  await field(dialog(page), 'Name').fill('庭');
  await dismissCandidate();
  await expect(field(dialog(page), 'Name')).toHaveValue('庭');
  await closeDialog(page);
});

test('a comment that can no longer be posted is handed back', async ({ ann, open }) => {
  const ben = await ann.invite();
  const [trashedId, otherId] = [await createTask(ann, 'Twin'), await createTask(ann, 'Plan')];
  const page = await open(ben, `/?task=${trashedId}`);
  const unposted = field(page, 'Your comment, not posted');

  await field(page, 'Write a comment').fill('A long thought');
  await deleteTask(ann, trashedId);
  await expect(unposted).toHaveValue('A long thought');

  await page.goto(`/?task=${otherId}`);
  await field(page, 'Write a comment').fill('Another');
  await setRole(ann, ben, 'viewer');
  await expect(unposted).toHaveValue('Another');
});

test("the forms of a webhook and of a saved view keep a teammate's change to another field", async ({ ann, open }) => {
  const { webhook } = await ann.mutate('createWebhook', { url: 'http://127.0.0.1:1/old' }, 'webhook { _id }');
  const stored = async (fields: string) => (await ann.gql(`{ getWebhooks { ${fields} } }`)).getWebhooks;
  const page = await open(ann, '/settings/webhooks');
  await button(page, /^Edit/).click();
  await field(page, 'A task is changed').uncheck();
  await ann.mutate('updateWebhook', { _id: webhook._id, url: 'http://127.0.0.1:1/new' }, '_id');
  await button(page, 'Save').click();
  await expect(page.locator('main')).toContainText('8 kinds of event');
  expect(await stored('url')).toEqual([{ url: 'http://127.0.0.1:1/new' }]);

  await button(page, /^Edit/).click();
  await ann.mutate('updateWebhook', { _id: webhook._id, events: ['task.created'] }, '_id');
  await submit(field(page, 'Address'), 'http://127.0.0.1:1/newest');
  await expect
    .poll(() => stored('url events'))
    .toEqual([{ url: 'http://127.0.0.1:1/newest', events: ['task.created'] }]);

  const view = { _id: 'ops', address: '/search?label=ops' };
  await ann.mutate('setSavedView', { ...view, name: 'Ops' }, '_id');
  await page.goto(view.address);
  await button(page, 'Edit view').click();
  await field(page, 'For the whole team').check();
  await ann.mutate('setSavedView', { ...view, name: 'Operations' }, '_id');
  await expect(page.getByText('Operations')).toBeAttached();
  await button(page, 'Save').click();
  await expect
    .poll(() => ann.gql('{ getSavedViews { name isShared } }'))
    .toEqual({ getSavedViews: [{ name: 'Operations', isShared: true }] });
});
