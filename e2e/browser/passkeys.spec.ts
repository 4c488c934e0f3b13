import type { Page } from '@playwright/test';
import { expectSound } from './support/accessibility';
import { confirmWithPassword, expectSignedInAs, plugInAuthenticator, withoutAutofill } from './support/credentials';
import { expect, test, type User } from './support/fixtures';
import { button, dialog, field, messages, submit } from './support/screens';

const passkeys = (page: Page) => page.getByRole('region', { name: 'Passkeys' }).getByRole('listitem');

async function addPasskey(page: Page, user: User) {
  await page.goto('/settings/security');
  await button(page, 'Add a passkey').click();
  await confirmWithPassword(page, user);
  await expect(passkeys(page)).toContainText(['never used']);
}

test('a passkey is added with a notice, renamed, signs in, confirms, and is refused once removed', async ({
  ann,
  device,
  system,
}) => {
  const page = await (await device(ann)).newPage();
  await plugInAuthenticator(page);
  await withoutAutofill(page);
  await addPasskey(page, ann);
  expect((await system.mail.take(ann.email, '/settings/security')).subject).toContain('passkey was added');
  await button(page, 'Add a passkey').click();
  await expect(messages(page)).toContainText('already has a passkey');

  await button(page, /^Rename /).click();
  await submit(field(dialog(page), 'Name'), '<b>Laptop</b>');
  await expect(passkeys(page)).toContainText(['<b>Laptop</b>']);

  await button(page, 'Sign out').click();
  await button(page, 'Sign in with a passkey').click();
  await expect(passkeys(page)).toContainText(['last used']);

  await button(page, 'Remove <b>Laptop</b>').click();
  await confirmWithPassword(page, { password: 'not the password' });
  await expect(dialog(page).getByRole('alert')).toContainText('not right');
  await expectSound(page, 'the confirmation');
  await button(page, 'Confirm with a passkey').click();
  await expect(page.getByText('You have no passkey yet.')).toBeVisible();

  await button(page, 'Sign out').click();
  await button(page, 'Sign in with a passkey').click();
  await expect(page.getByRole('alert')).toContainText('This passkey was not accepted');
});

test(
  'the address field offers a passkey, which replaces the code only if it verified its user',
  { tag: '@long' },
  async ({ ann, device }) => {
    const page = await (await device(ann)).newPage();
    const authenticator = await plugInAuthenticator(page);
    await addPasskey(page, ann);
    const [recoveryCode] = await ann.turnTotpOn();

    await button(page, 'Sign out').click();
    await expect(passkeys(page)).toContainText(['last used']);

    await authenticator.skipVerification();
    await button(page, 'Sign out').click();
    await submit(field(page, 'Authentication code'), recoveryCode);
    await expectSignedInAs(page, ann);
    await expect(page).toHaveURL('/settings/security');
  },
);
