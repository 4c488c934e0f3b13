import type { Page } from '@playwright/test';
import { expect, newAddress, test, type User } from './support/fixtures';
import {
  addTask,
  button,
  card,
  cards,
  closeDialog,
  column,
  dialog,
  field,
  heading,
  link,
  messages,
  pick,
  picker,
  quickAdd,
  rows,
  settled,
  submit,
} from './support/screens';
import { everythingStored } from './support/storage';
import { createBoard, createTask, editTasks, importTasks, storedNames, updateTask } from './support/work';

/** A private board of Ann's that Ben may edit. */
async function sharedBoard(ann: User, ...names: string[]) {
  const board = await createBoard(ann, ...names);
  const ben = await ann.invite();
  await ann.mutate('updateProject', { _id: board.projectId, name: 'Merger', isPrivate: true }, '_id');
  await ann.share(board.projectId, ben);
  return { ...board, ben };
}

const stored = (page: Page) => expect.poll(() => everythingStored(page));

test('a project is made private and shared, and its cards come and go on a teammate’s open board', async ({
  ann,
  open,
}) => {
  const { path } = await createBoard(ann, 'Sign the contract');
  const ben = await ann.invite();
  const [anns, bens] = [await open(ann, path), await open(ben, path)];
  await stored(bens).toContain('Sign the contract');

  await button(anns, 'Share project').click();
  await expect(dialog(anns)).toContainText('Everyone in');
  await field(anns, 'Private').check();
  await expect(dialog(anns)).toContainText('Owners of the organization see its name and can join it');
  await expect(bens.getByText('Project not found')).toBeVisible();
  await expect(link(bens, 'Launch')).toBeHidden();
  await stored(bens).not.toMatch(/Sign the contract|Launch/);

  await pick(picker(anns, 'Add a person'), ben.email);
  await expect(cards(bens, 'To Do')).toHaveText(['Sign the contract']);
  await expect(link(bens, 'Launch')).toHaveAccessibleDescription('Private');

  await pick(picker(anns, /^Access of user/), 'read');
  await expect(button(bens, 'Edit project')).toBeHidden();
  await card(bens, 'Sign the contract').click();
  await expect(picker(dialog(bens), 'Status')).toBeDisabled();

  await button(anns, /^Take .* off the project$/).click();
  await expect(dialog(bens)).not.toContainText('Sign the contract');
  await stored(bens).not.toContain('Sign the contract');
});

test('someone who is taken off while offline loses the cards, and gets the text of their waiting edits', async ({
  ann,
  openFlaky,
}) => {
  const { ben, projectId } = await sharedBoard(ann, 'Sign the contract', 'Wire the money');
  const moved = await createTask(ann, 'Call the lawyer');
  const { page, network } = await openFlaky(ben);
  await expect(rows(page)).toHaveText(['Call the lawyer']);
  await link(page, 'Merger').click();
  await card(page, 'Sign the contract').click();
  await expect(field(page, 'Write a comment')).toBeVisible();
  await network.cut();
  await field(page, 'Write a comment').fill('Clause 4 worries me');
  await button(page, 'Comment').click();
  await closeDialog(page);
  await stored(page).toContain('Wire the money');

  await updateTask(ann, moved, { projectId });
  await ann.share(projectId, ben, null);
  await network.mend();

  await expect(page.getByText('Project not found')).toBeVisible();

  // No open list would show the task that left the inbox.
  await stored(page).not.toMatch(/Wire the money|Call the lawyer|Merger/);
  await button(page, /1 change not saved/).click();
  await expect(dialog(page)).toContainText('Comment on “Sign the contract”');
  await expect(field(page, 'Your text')).toHaveValue('Clause 4 worries me');
});

test('a task that moves into a private project leaves an outsider’s list at once', async ({ ann, open }) => {
  const { projectId } = await sharedBoard(ann);
  const task = await createTask(ann, 'Call the lawyer');
  const page = await open(await ann.invite('admin'));
  await stored(page).toContain('Call the lawyer');

  await updateTask(ann, task, { projectId });

  await expect(rows(page)).toHaveCount(0);
  await stored(page).not.toContain('Call the lawyer');
});

test('tasks that go out of sight together also leave the count of a column that is partly loaded', async ({
  ann,
  open,
}) => {
  const { projectId: hiddenId } = await sharedBoard(ann);
  const { projectId, path, ids } = await createBoard(ann, 'First', 'Second');
  await importTasks(ann, projectId, 250);
  const page = await open(await ann.invite('admin'), path);
  const header = column(page, 'To Do').getByRole('heading');
  await expect(header).toHaveText('To Do 252');

  await editTasks(ann, ids, { projectId: hiddenId });

  await expect(cards(page, 'To Do').first()).toHaveText('Task 1');
  await expect(header).toHaveText('To Do 250');
});

test('a personal project is one click away, offline too, and an owner who joins it is announced', async ({
  ann,
  open,
  openFlaky,
  system,
}) => {
  const ben = await ann.invite();
  const { page, network } = await openFlaky(ben);
  await addTask(page, 'For everyone');
  await settled(page);
  await network.cut();

  await button(page, 'Personal').click();
  await addTask(page, 'Ask for a raise');
  await expect(button(page, 'Personal')).toBeHidden();
  await network.mend();
  await settled(page);
  expect(await storedNames(ben)).toEqual(['For everyone', 'Ask for a raise']);
  expect(await storedNames(ann)).toEqual(['For everyone']);

  const anns = await open(ann, '/settings/team');
  await button(anns, 'Join').click();
  await button(dialog(anns), 'Join').click();
  await expect(cards(anns, 'To Do')).toHaveText(['Ask for a raise']);
  await expect(button(anns, 'Personal')).toBeVisible();
  await system.mail.take(ben.email, '/projects/');
});

test('a guest is invited into a project, lands in it and is offered nothing else', async ({
  ann,
  open,
  device,
  system,
}) => {
  const { path, ben } = await sharedBoard(ann, 'Sign the contract');
  await ann.invite();
  await createTask(ann, 'For the team only');
  const anns = await open(ann, path);
  const email = newAddress();
  await button(anns, 'Share project').click();
  await submit(field(anns, 'Invite a guest by email'), email);
  await expect(messages(anns)).toContainText(email);

  const page = await (await device()).newPage();
  await page.goto(`/invitation/${(await system.mail.take(email, '/invitation/')).token}`);
  await button(page, /^Accept|^Join/).click();
  await submit(field(page, 'New password'), 'a long and rare password');
  await submit(field(page, 'Your name'), 'Gil');

  await expect(heading(page)).toHaveText('Merger');
  await expect(dialog(anns)).toContainText('Gil (guest)');
  for (const absent of [
    link(page, 'Team inbox'),
    button(page, 'New project'),
    button(page, 'Personal'),
    button(page, 'Edit project'),
  ]) {
    await expect(absent).toBeHidden();
  }
  await card(page, 'Sign the contract').click();
  await picker(dialog(page), 'Assignee').click();
  await expect(page.getByRole('option')).toContainText(['Unassigned', ann.email, ben.email, email]);
  await expect(page.getByRole('option')).toHaveCount(4);
  await page.goto('/today');
  await expect(heading(page)).toHaveText('Today');
  await expect(quickAdd(page)).toBeHidden();
});

test('someone who has left is shown as an assignee and a filter, can be taken off, and gets no new task', async ({
  ann,
  open,
}) => {
  const ben = await ann.invite();
  await createTask(ann, 'Left behind', { assigneeId: ben.id });
  await ann.mutate('removeMember', { _id: ben.id });
  const page = await open(ann, `/?assignee=${ben.id}`);
  await expect(picker(page, 'Assignee')).toHaveText('A former member');

  await addTask(page, 'New');
  await button(page, 'Left behind').click();
  await expect(picker(dialog(page), 'Assignee')).toContainText('A former member');
  await pick(picker(dialog(page), 'Assignee'), 'former');

  await expect.poll(() => ann.tasks('assigneeIds')).toEqual([{ assigneeIds: [] }, { assigneeIds: [] }]);
});

test('a deleted project takes its tasks along, and Undo or the trash bring both back', async ({ ann, open }) => {
  const { path, projectId } = await createBoard(ann);
  await createTask(ann, 'Due long ago', { projectId, dueDate: '2020-01-01' });
  const [page, today] = [await open(ann, path), await open(ann, '/today')];
  async function deleteProject() {
    await link(page, 'Launch').click();
    await button(page, 'Edit project').click();
    await button(page, 'Delete project').click();
    await expect(link(page, 'Launch')).toBeHidden();
    await expect(rows(today)).toHaveCount(0);
  }

  await deleteProject();
  await button(messages(page), 'Undo').click();
  await expect(rows(today)).toHaveText(['Due long ago']);

  await deleteProject();
  await link(page, 'Trash').click();
  await button(page, 'Restore Launch').click();
  await expect(rows(today)).toHaveText(['Due long ago']);
  await link(page, 'Launch').click();
  await expect(cards(page, 'To Do')).toHaveText(['Due long ago']);
});
