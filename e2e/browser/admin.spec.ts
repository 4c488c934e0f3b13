import type { Page } from '@playwright/test';
import { ADMIN_ADDRESS, Client, freePort } from '../support';
import { serveSmtp } from '../support/mail';
import { expectSound } from './support/accessibility';
import { confirmWithPassword, expectSignedInAs } from './support/credentials';
import { expect, newAddress, test, User } from './support/fixtures';
import { button, dialog, field, link, messages, PHONE, signIn } from './support/screens';
import { everythingStored } from './support/storage';

const entries = (page: Page) => page.getByRole('main').getByRole('listitem');

test('an admin disables and enables an account, resets its second factor, and reads it in the log', async ({
  admin,
  ann,
  open,
}) => {
  const hers = await open(ann, '/admin');
  await expect(hers.getByText('Only for the admins of this Tasklane')).toBeVisible();
  await expect(link(hers, 'Administration')).toBeHidden();
  await ann.turnTotpOn();

  const page = await open(admin);
  await link(page, 'Administration').click();
  await field(page, 'Search accounts').fill(ann.email);
  await expect(entries(page)).toHaveText([new RegExp(`${ann.email}.*two-factor`)]);
  await expectSound(page, 'the accounts');
  await button(page, 'Reset second factor').click();
  await confirmWithPassword(page, admin);
  await expect(button(page, 'Reset second factor')).toBeHidden();
  await button(page, 'Disable').click();
  await button(dialog(page), 'Disable').click();
  await expect(entries(page)).toContainText([`${ann.email} (disabled)`]);
  await signIn(hers, ann);
  await expect(hers.getByRole('alert')).toContainText('This account is disabled');

  await button(page, 'Enable').click();
  await button(dialog(page), 'Enable').click();
  await expect(messages(page)).toContainText('is enabled');
  await signIn(hers, ann);
  await expectSignedInAs(hers, ann);

  await link(page, 'Log').click();
  await expect(entries(page).filter({ hasText: ann.email })).toContainText([
    'Enabled',
    'Disabled',
    'Reset the second factor',
  ]);
  expect(await everythingStored(page)).not.toContain(ann.email);
});

test(
  'an admin on a phone pages through organizations, tests the mail and checks the provider',
  { tag: '@long' },
  async ({ admin, ann, open, system }) => {
    const name = (number: number) => `${ann.id} ${String(number).padStart(2, '0')}`;
    for (let number = 1; number <= 26; number++) await ann.mutate('createOrganization', { name: name(number) }, '_id');

    const page = await open(admin, `/admin/organizations?search=${ann.id}`, PHONE);
    await expect(entries(page)).toHaveCount(25);
    await button(page, 'Next page').click();
    await expect(entries(page)).toContainText([`${name(26)}1 member · 0 bytes of files`]);
    await field(page, 'Search organizations').fill(`no ${ann.id}`);
    await expect(page.getByText('No organization matches.')).toBeVisible();

    await link(page, 'Mail').click();
    await button(page, 'Send a test mail').click();
    await expect(page.getByRole('alert')).toContainText('TASKLANE_SMTP_URL is not set');
    await expectSound(page, 'the mail');

    await link(page, 'Single sign-on').click();
    await expect(page.getByText('the check found nothing wrong')).toBeVisible();
    await expect(field(page, 'Redirect URI')).toHaveValue(`${system.url}/auth/oidc/callback`);
  },
);

test(
  "an admin reads the mail server's refusal, and sends parked mail again",
  { tag: '@long' },
  async ({ startSystem, open }) => {
    const port = await freePort();
    const system = await startSystem({
      env: { TASKLANE_SMTP_URL: `smtp://127.0.0.1:${port}`, TASKLANE_ADMINS: ADMIN_ADDRESS },
    });
    let isRefusing = false;
    const refusal = Object.assign(new Error('No such mailbox here'), { responseCode: 550 });
    const stop = await serveSmtp(port, system.mail, {
      onRcptTo: (_address, _session, done) => done(isRefusing ? refusal : null),
    });
    try {
      const admin = await User.admin(system);
      const email = newAddress();
      isRefusing = true;
      await new Client(system).mutate('signUp', { email });
      await expect
        .poll(async () => (await admin.gql('{ getParkedMail { to } }')).getParkedMail)
        .toEqual([{ to: email }]);

      const page = await open(admin, '/admin/mail', { baseURL: system.url });
      await expect(entries(page)).toContainText([new RegExp(`${email}.*550`)]);
      await button(page, 'Send a test mail').click();
      await expect(page.getByRole('alert')).toContainText('550 No such mailbox here');
      await expectSound(page, 'parked mail');

      isRefusing = false;
      await button(page, 'Send again').click();
      await system.mail.take(email, '/verifyEmail/');
      await expect(page.getByText('No mail is parked.')).toBeVisible();
      await button(page, 'Send a test mail').click();
      await expect(page.getByText('The mail was accepted')).toBeVisible();
      expect((await system.mail.take(admin.email, '/admin')).subject).toContain('test');

      await link(page, 'Single sign-on').click();
      await expect(page.getByText('No provider is set up.')).toBeVisible();
    } finally {
      await stop();
    }
  },
);
