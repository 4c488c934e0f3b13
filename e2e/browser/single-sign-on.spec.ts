import type { Page } from '@playwright/test';
import { ADMIN_ADDRESS, freeUrl } from '../support';
import { PROVIDER_NAME, startProvider } from '../support/provider';
import { expectSound } from './support/accessibility';
import {
  answerProvider,
  confirmAs,
  confirmWithPassword,
  continueAs,
  expectSignedInAs,
  lapseConfirmations,
  newPerson,
  providerButton,
} from './support/credentials';
import { expect, newAddress, test, User } from './support/fixtures';
import { button, dialog, field, heading, link, messages, rows, settled, signIn, submit } from './support/screens';
import { createTask } from './support/work';

test('the provider makes an account, returns to the page that was asked for, and knows it under a new address', async ({
  page,
}) => {
  const person = { ...newPerson(), isOnlyAtUserinfo: true };
  await page.goto('/calendar?month=2030-01');
  await providerButton(page).click();
  await button(page, 'Deny').click();
  await expect(page.getByRole('alert')).toContainText('did not confirm who you are');

  await continueAs(page, person);
  await expectSignedInAs(page, person);
  await expect(page).toHaveURL('/calendar?month=2030-01');

  await button(page, 'Sign out').click();
  await continueAs(page, { ...person, email: newAddress() });
  await expectSignedInAs(page, person);
});

test("a victim's address does not open their account, and the mailed link joins it only for its owner", async ({
  page,
  ann,
  system,
}) => {
  await createTask(ann, 'Secret plan');
  const [impostor, owner] = [newPerson(ann.email), { ...newPerson(ann.email), isVerified: false }];
  for (const person of [impostor, owner]) {
    await page.goto('/');
    await continueAs(page, person);
    await expect(heading(page)).toHaveText('Check your email');
    expect((await page.request.post('/auth/refreshTokens', { data: {} })).status()).toBe(401);

    // The owner opens each link, even the one that the impostor caused.
    await page.goto((await system.mail.take(ann.email, '/auth/oidc/')).link);
    await answerProvider(page, owner);
    if (person === impostor) await expect(page.getByRole('alert')).toContainText('another account at the provider');
  }
  await expect(rows(page)).toHaveText(['Secret plan']);
  expect((await ann.gql('{ getCredentials { identities { _id } } }')).getCredentials.identities).toHaveLength(1);
});

test(
  "a sign-in at the provider shows nothing of the browser's former user",
  { tag: '@long' },
  async ({ ann, open }) => {
    await createTask(ann, 'Secret plan');
    const page = await open(ann);
    await expect(rows(page)).toHaveText(['Secret plan']);
    const shown: string[] = [];
    await page.exposeFunction('record', (text: string) => shown.push(text));
    await page.addInitScript(
      'new MutationObserver(() => record(document.body?.textContent)).observe(document, { childList: true, subtree: true })',
    );
    // Long enough for a stored board to show, if the app went by what it remembers.
    await page.route('**/auth/refreshTokens', (route) => setTimeout(() => void route.continue(), 500));

    const person = newPerson();
    await page.goto('/auth/oidc/start');
    await answerProvider(page, person);
    await expectSignedInAs(page, person);
    expect(shown.join()).toContain('Team inbox');
    expect(shown.join()).not.toMatch(new RegExp(`Secret plan|${ann.email}`));
  },
);

test.describe('a sign-out that the server has not heard of', () => {
  async function signOutUnheard(page: Page) {
    await page.route('**/graphql', (route) => route.abort());
    await button(page, 'Sign out').click();
    await expect(heading(page)).toHaveText('Sign in to Tasklane');
    await page.goto('about:blank');
    await page.unrouteAll();
  }

  test('spares the session that the provider opens next', async ({ ann, open }) => {
    const page = await open(ann);
    await signOutUnheard(page);

    const person = newPerson();
    await page.goto('/auth/oidc/start');
    await answerProvider(page, person);
    await expectSignedInAs(page, person);
  });

  test('is not undone by an address that only claims to come from the provider', async ({ ann, open }) => {
    const page = await open(ann);
    await signOutUnheard(page);

    await page.goto('/today?provider=signedIn');
    await expect(heading(page)).toHaveText('Sign in to Tasklane');
    await expect.poll(async () => (await page.request.post('/auth/refreshTokens')).status()).toBe(401);
  });
});

test('a linked provider signs in without skipping the code, and can be unlinked', async ({ ann, open }) => {
  const person = newPerson();
  const page = await open(ann, '/settings/security');
  await button(page, `Link ${PROVIDER_NAME}`).click();
  await confirmWithPassword(page, ann);
  await answerProvider(page, person);
  await expect(messages(page)).toContainText('The account is linked');
  await expect(page.getByRole('region', { name: 'Single sign-on' })).toContainText(person.email);
  const [recoveryCode] = await ann.turnTotpOn();

  await button(page, 'Sign out').click();
  await continueAs(page, person);
  await submit(field(page, 'Authentication code'), 'not a code');
  await expect(page.getByRole('alert')).toContainText('This code is not right');
  await expectSound(page, 'the code page');
  expect((await page.request.post('/auth/refreshTokens', { data: {} })).status()).toBe(401);
  await submit(field(page, 'Authentication code'), recoveryCode);
  await expectSignedInAs(page, ann);

  await button(page, 'Unlink').click();
  await confirmWithPassword(page, ann);
  await expect(button(page, `Link ${PROVIDER_NAME}`)).toBeVisible();
});

test(
  'an account without a password confirms at the provider, keeps its last way in, and deletes itself',
  { tag: '@long' },
  async ({ page, admin }) => {
    const person = newPerson();
    await page.goto('/settings/security');
    await continueAs(page, person);
    await button(page, 'Delete account').click();
    await expect(dialog(page)).toContainText('confirm that it is you');
    await expect(field(dialog(page), 'Password')).toBeHidden();
    await confirmAs(page, newPerson());
    await expect(messages(page)).toContainText('another account at the provider');
    await expect(dialog(page)).toBeHidden();

    await button(page, 'Unlink').click();
    await confirmAs(page, person);
    await button(dialog(page), 'Unlink').click();
    await expect(messages(page)).toContainText('your last way to sign in');

    await button(page, 'Delete account').click();
    await button(page, 'Delete my account for good').click();
    await expect(heading(page)).toHaveText('Sign in to Tasklane');
    const { getAccounts } = await admin.gql(`{ getAccounts(search: "${person.email}") { data { _id } } }`);
    expect(getAccounts.data).toEqual([]);
  },
);

test(
  'an invitation is accepted with the provider, and a password can be added later',
  { tag: '@long' },
  async ({ page, ann, system }) => {
    await createTask(ann, 'Shared plan');
    const email = newAddress();
    const person = { ...newPerson(email), isVerified: false };
    await ann.mutate('inviteMember', { email, role: 'member' }, '_id');
    await page.goto((await system.mail.take(email, '/invitation/')).link);
    await button(page, 'Accept invitation').click();
    await providerButton(page).click();
    await button(page, 'Deny').click();
    await expect(page.getByRole('alert')).toContainText('did not confirm who you are');
    await continueAs(page, person);
    await expect(rows(page)).toHaveText(['Shared plan']);

    const user = new User(system, email);
    await page.goto('/settings/security');
    await button(page, 'Set a password').click();
    await confirmAs(page, person);
    await field(dialog(page), 'New password').fill(user.password);
    await lapseConfirmations(system, email);
    await page.keyboard.press('Enter');
    await confirmAs(page, person);
    await submit(field(dialog(page), 'New password'), user.password);
    await expect(field(page, 'Current password')).toBeVisible();
    expect((await user.signIn()).orgId).toBe(ann.orgId);
  },
);

test(
  'with passwords off only the provider and passkeys are offered, and strangers need an invitation',
  { tag: '@long' },
  async ({ startSystem, device }) => {
    const url = await freeUrl();
    const provider = await startProvider(url);
    try {
      const env = { ...provider.env, TASKLANE_PASSWORD_SIGNIN: 'off', TASKLANE_SIGNUP: 'invite' };
      const system = await startSystem({ url, env });
      const visit = async (path: string) => {
        const page = await (await device(undefined, { baseURL: url })).newPage();
        await page.goto(path);
        return page;
      };

      const founder = await visit('/signUp');
      await expect(button(founder, 'Sign in with a passkey')).toBeVisible();
      await expect(founder.locator('input, a')).toHaveCount(0);
      await expectSound(founder, 'the sign-in without passwords');
      await continueAs(founder, newPerson());
      await settled(founder);
      await founder.goto('/settings/security');
      await expect(button(founder, 'Add a passkey')).toBeVisible();
      await expect(founder.getByRole('region', { name: 'Password' })).toBeHidden();

      const person = newPerson();
      const page = await visit('/');
      await continueAs(page, person);
      await expect(page.getByRole('alert')).toContainText('need an invitation');

      await link(founder, 'Team').click();
      await submit(field(founder, 'Email'), person.email);
      await page.goto((await system.mail.take(person.email, '/invitation/')).link);
      await button(page, 'Accept invitation').click();
      await expect(heading(page)).toHaveText('Finish signing in');
      await expect(page.locator('input')).toHaveCount(0);
      await continueAs(page, person);
      await expectSignedInAs(page, person);
    } finally {
      provider.stop();
    }
  },
);

test(
  'a provider that is down stops neither the start nor passwords, and the admin is told why',
  { tag: '@long' },
  async ({ startSystem, device }) => {
    const url = await freeUrl();
    const provider = await startProvider(url);
    provider.stop();
    const system = await startSystem({ url, env: { ...provider.env, TASKLANE_ADMINS: ADMIN_ADDRESS } });
    const admin = await User.admin(system);

    const page = await (await device(undefined, { baseURL: url })).newPage();
    await page.goto('/admin/provider');
    await providerButton(page).click();
    await expect(page.getByRole('alert')).toContainText('does not work at the moment');
    await signIn(page, admin);
    await expect(field(page, 'Redirect URI')).toHaveValue(`${url}/auth/oidc/callback`);
    await expect(page.getByRole('alert')).toContainText(provider.env.TASKLANE_OIDC_ISSUER);
    await expect(page.getByText('The latest visit failed')).toBeVisible();
    await expectSound(page, 'a provider that is down');
  },
);
