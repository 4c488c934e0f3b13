import { TOTP } from 'otpauth';
import { expectSound } from './support/accessibility';
import { expect, newAddress, test } from './support/fixtures';
import {
  addTask,
  button,
  dialog,
  field,
  heading,
  link,
  messages,
  pick,
  picker,
  rows,
  settled,
  signIn,
  submit,
} from './support/screens';
import { createOrganization, createTask, storedNames } from './support/work';

const password = 'ein gutes Passwört 密码';

test('a newcomer signs up by mail and keeps a task list', async ({ page, system }) => {
  const email = newAddress();
  await page.goto('/');
  await link(page, 'Sign up').click();
  await expect(heading(page)).toHaveText('Create your account');
  await submit(field(page, 'Email'), ` ${email.toUpperCase()} `);
  await expect(heading(page)).toHaveText('Check your email');

  await page.goto((await system.mail.take(email, '/verifyEmail/')).link);
  await submit(field(page, 'New password'), 'password');
  await expect(page.getByRole('alert')).toContainText('too easy to guess');
  await submit(field(page, 'New password'), password);
  await field(page, 'Your name').fill('Ann Lee');
  await expectSound(page, 'the welcome');
  await submit(field(page, 'Name of your team'), 'Bakery');
  await expect(page.getByText('Everyone in Bakery sees these tasks.')).toBeVisible();
  await expect(page.getByRole('navigation')).toContainText('Ann Lee');
  await expect(link(page, 'Invite your team')).toBeVisible();

  for (const name of ['Buy milk', 'Call Ben', 'Water plants']) await addTask(page, name);
  await button(page, 'Rename Buy milk').click();
  await submit(field(page, 'Name'), 'Buy oat milk');
  await field(page, 'Complete Call Ben').check();
  await button(page, 'Delete Water plants').click();
  await settled(page);

  await button(page, 'Sign out').click();
  await signIn(page, { email, password });
  await expect(rows(page)).toHaveText(['Buy oat milk']);
  await button(page, '1 done').click();
  await expect(field(page, 'Complete Call Ben')).toBeChecked();
});

test('a dead link leads on to a new one, and a password link works once', async ({ page, ann, system }) => {
  await page.goto('/verifyEmail/expired');
  await expect(link(page, 'Get a new link')).toHaveAttribute('href', '/signUp');
  await page.goto('/invitation/expired');
  await expect(heading(page)).toHaveText('This link no longer works');

  await page.goto('/setPassword/expired');
  await link(page, 'Get a new link').click();
  await submit(field(page, 'Email'), ann.email);
  const reset = (await system.mail.take(ann.email, '/setPassword/')).link;
  await page.goto(reset);
  await submit(field(page, 'New password'), password);

  await expect(heading(page)).toHaveText('Team inbox');

  await page.goto(reset);
  await expect(heading(page)).toHaveText('This link no longer works');
});

test('a link from mail opens its task after the sign-in, in whichever organization it is', async ({ page, ann }) => {
  const ben = await ann.invite();
  await ben.mutate('switchOrganization', { _id: await createOrganization(ben) }, 'accessToken');
  const id = await createTask(ann, 'Read me');

  await page.goto(`/tasks/${id}?org=${ann.orgId}`);
  await signIn(page, { email: ben.email, password: 'not the password' });
  await expect(page.getByRole('alert')).toContainText('not right');
  await signIn(page, ben);
  await expect(field(dialog(page), 'Name')).toHaveValue('Read me');
});

test('two-factor authentication is set up in the settings, and a recovery code signs in', async ({
  ann,
  open,
  system,
}) => {
  const page = await open(ann, '/settings/security');
  await button(page, 'Set up two-factor authentication').click();
  await submit(field(dialog(page), 'Password'), ann.password);
  await expect(page.getByRole('img', { name: /QR code/ })).toBeVisible();
  await expectSound(page, 'the two-factor setup');
  const secret = await field(page, 'Key').inputValue();
  await submit(field(page, 'Code from the app'), new TOTP({ secret }).generate());
  const [recoveryCode, anotherCode] = (await field(page, 'Recovery codes').inputValue()).split('\n');
  await page.keyboard.press('Escape');
  await page.mouse.click(5, 5);
  await expect(field(page, 'Recovery codes')).toBeVisible();
  await button(page, 'Done').click();
  await expect(page.getByText('Two-factor authentication is on.')).toBeVisible();

  await button(page, 'Sign out').click();
  await signIn(page, ann);
  await submit(field(page, 'Authentication code'), recoveryCode);
  await settled(page);

  // A mailed link is not enough either.
  await ann.mutate('resetPassword', { email: ann.email });
  await page.goto((await system.mail.take(ann.email, '/setPassword/')).link);
  await submit(field(page, 'New password'), password);
  await submit(field(page, 'Authentication code'), anotherCode);
  await expect(heading(page)).toHaveText('Team inbox');

  await page.goto('/settings/security');
  await button(page, 'Turn off two-factor authentication').click();
  await submit(field(dialog(page), 'Password'), password);
  await expect(button(page, 'Set up two-factor authentication')).toBeVisible();
});

test('ending the other sessions, or changing the password, signs the other devices out', async ({ ann, open }) => {
  const phone = await open(ann);
  const laptop = await open(ann, '/settings/security');
  await button(laptop, 'Sign out all other devices').click();
  await signIn(phone, ann);
  await settled(phone);

  await field(laptop, 'Current password').fill(ann.password);
  await submit(field(laptop, 'New password'), password);
  await expect(messages(laptop)).toContainText('Your password is changed');
  await expect(heading(phone)).toHaveText('Sign in to Tasklane');
  await settled(laptop);
});

test('an API token from the settings works until it is revoked, and the feed address serves a calendar', async ({
  ann,
  open,
}) => {
  await ann.mutate('createApiToken', { name: 'Old' }, 'secret');
  const page = await open(ann, '/settings/integrations');
  await submit(field(page, 'Token name'), 'Backup');
  await expect(field(page, 'Your new token')).toBeVisible();
  await button(page, 'Revoke Old').click();
  await expect(button(page, 'Revoke Old')).toBeHidden();
  const headers = { authorization: `Bearer ${await field(page, 'Your new token').inputValue()}` };
  const answer = async () =>
    (await page.request.post('/graphql', { headers, data: { query: '{ getTasks { total } }' } })).text();
  expect(await answer()).toContain('"total":0');
  await button(page, 'Revoke Backup').click();
  await expect.poll(answer).toContain('unauthorized');
  await expect(field(page, 'Your new token')).toBeHidden();

  await button(page, 'Get a new feed address').click();
  const feed = await page.request.get(await field(page, 'Feed address').inputValue());
  expect(await feed.text()).toContain('BEGIN:VCALENDAR');
});

test('deleting the account asks for the password and ends it', async ({ ann, open }) => {
  const page = await open(ann, '/settings/security');
  await button(page, 'Delete account').click();
  await submit(field(dialog(page), 'Password'), ann.password);
  await signIn(page, ann);
  await expect(page.getByRole('alert')).toContainText('not right');
});

test("a new profile takes the browser's zone and language once, and a choice then stays", async ({ ann, open }) => {
  const inBerlin = { locale: 'de-DE', timezoneId: 'Europe/Berlin' };
  const page = await open(ann, '/settings/profile', inBerlin);
  await expect(field(page, 'Zeitzone')).toHaveValue('Europe/Berlin');
  await settled(page);

  await field(page, 'Zeitzone').selectOption('Etc/UTC');
  await field(page, 'Sprache').selectOption('English');
  await button(page, 'Speichern').click();
  await expect(messages(page)).toContainText('Your profile is saved');

  const another = await open(ann, '/settings/profile', inBerlin);
  await expect(field(another, 'Time zone')).toHaveValue('Etc/UTC');
});

test('a team is invited, given roles and left', async ({ page: guest, ann, open, system }) => {
  await createTask(ann, 'Shared plan');
  await ann.mutate('updateProfile', { name: 'Ann Lee' }, '_id');
  await ann.mutate('renameOrganization', { name: 'Bakery' }, '_id');
  const email = newAddress();
  const owner = await open(ann, '/settings/team');
  await submit(field(owner, 'Email'), newAddress());
  await button(owner, /^Revoke the invitation/).click();
  await expect(button(owner, /^Revoke the invitation/)).toBeHidden();
  await field(owner, 'Role').selectOption('Viewer');
  await submit(field(owner, 'Email'), email);

  await guest.goto((await system.mail.take(email, '/invitation/')).link);
  await expect(heading(guest)).toHaveText('Join Bakery');
  await expect(guest.getByText(`Ann Lee has invited ${email}`)).toBeVisible();
  await button(guest, 'Accept invitation').click();
  await submit(field(guest, 'New password'), password);
  await expect(field(guest, 'Your name')).toBeVisible();
  await expect(field(guest, 'Name of your team')).toBeHidden();
  await submit(field(guest, 'Your name'), 'Ben');
  await expect(rows(guest)).toHaveText(['Shared plan']);
  await expect(field(guest, 'Complete Shared plan')).toBeDisabled();
  await expect(field(guest, 'Add a task')).toBeHidden();

  await pick(picker(owner, 'Role of Ben'), 'Member');
  await addTask(guest, 'My first task');
  await expect.poll(() => storedNames(ann)).toEqual(['Shared plan', 'My first task']);

  await guest.goto('/settings/team');
  await button(guest, 'Leave organization').click();
  await button(guest, 'Leave').click();
  await expect(owner.getByRole('combobox', { name: /^Role of/ })).toHaveCount(1);
  await expect(button(owner, /^Revoke the invitation/)).toBeHidden();
  await link(guest, 'Team inbox').click();
  await expect(guest.getByText('The team inbox is empty')).toBeVisible();
});

test("the team's settings follow a new name, and drop the invitations of an admin who is one no more", async ({
  ann,
  open,
}) => {
  const ben = await ann.invite('admin');
  await ben.mutate('inviteMember', { email: newAddress(), role: 'member' }, '_id');
  const page = await open(ann, '/settings/team');
  await expect(button(page, /^Revoke the invitation/)).toBeVisible();

  await ann.mutate('renameOrganization', { name: 'Bakery' }, '_id');
  await ann.mutate('removeMember', { _id: ben.id });

  await expect(button(page, /^Revoke the invitation/)).toBeHidden();
  const name = page.locator('main').getByRole('textbox').first();
  await expect(name).toHaveValue('Bakery');

  await submit(name, 'Mill');
  await expect(page.getByRole('navigation', { name: 'Main' })).toContainText('Mill');
  await expect(name).toBeFocused();
});
