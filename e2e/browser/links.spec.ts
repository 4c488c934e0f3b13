import { expect, test } from './support/fixtures';
import { button, closeDialog, dialog, field, heading, link, messages, pick, picker } from './support/screens';
import { createBoard, createTask, deleteTask, setRole } from './support/work';

// A link to a task leads to that task, or says why it cannot.

test("a short link into someone else's organization opens no task of the user's own", async ({ ann, open }) => {
  await createTask(ann, 'Her own first');

  const page = await open(ann, '/t/1?org=elsewhere');

  await expect(messages(page)).toContainText('organization');
  await expect(button(page, 'Her own first')).toBeVisible();
  await expect(page).toHaveURL('/');
});

test('a number in a text names its organization, and leads into the trash too', async ({ ann, open }) => {
  await deleteTask(ann, await createTask(ann, 'Trashed'));
  const id = await createTask(ann, 'Notes', { description: 'After #1' });
  const page = await open(ann, `/?task=${id}`);

  await expect(link(page, '#1')).toHaveAttribute('href', `/t/1?org=${ann.orgId}`);
  await link(page, '#1').click();

  await expect(field(dialog(page), 'Name')).toHaveValue('Trashed');
});

test('a guest is told that the task of a link is not there for them', async ({ ann, open }) => {
  const { projectId } = await createBoard(ann);
  const gil = await ann.invite();
  await ann.share(projectId, gil);
  await setRole(ann, gil, 'guest');
  const id = await createTask(ann, 'For the team only');

  const page = await open(gil, `/tasks/${id}`);

  await expect(page).toHaveURL(new RegExp(`/projects/${projectId}`));
  await expect(dialog(page)).toContainText('Task not found');
  await closeDialog(page);
  await expect(heading(page)).toHaveText('Launch');
});

test('a copied link finds its task in the palette and as a relation', async ({ ann, open, system }) => {
  await createTask(ann, 'First');
  await createTask(ann, 'Second');
  const linkTo = (number: number) => `${system.url}/t/${number}?org=${ann.orgId}`;
  const page = await open(ann);

  await page.keyboard.press('ControlOrMeta+k');
  await dialog(page).getByRole('combobox').fill(linkTo(2));
  await page.getByRole('option', { name: 'Second #2' }).click();
  await button(page, /relation/i).click();
  await pick(picker(dialog(page), 'Choose a task'), linkTo(1));

  await expect(page.getByRole('region', { name: 'Relations' }).getByRole('listitem')).toContainText('First');
});
