import { randomUUID } from 'node:crypto';
import { expect, type Page } from '@playwright/test';
import { newAddress, type System } from '../../support';
import { PROVIDER_NAME } from '../../support/provider';
import { button, dialog, field, heading, submit } from './screens';

/** An account at the provider. */
export interface Person {
  subject: string;
  email: string;
  isVerified?: boolean;
  isOnlyAtUserinfo?: boolean;
}

export const newPerson = (email = newAddress()): Person => ({ subject: randomUUID(), email });

export async function answerProvider(page: Page, { subject, email, isVerified = true, isOnlyAtUserinfo }: Person) {
  await expect(heading(page)).toHaveText(PROVIDER_NAME);
  await field(page, 'Subject').fill(subject);
  await field(page, 'Address').fill(email);
  if (!isVerified) await field(page, 'Verified').uncheck();
  if (isOnlyAtUserinfo) await field(page, 'Only at userinfo').check();
  await button(page, 'Allow').click();
}

export const providerButton = (page: Page) => button(page, `Continue with ${PROVIDER_NAME}`);

export async function continueAs(page: Page, person: Person) {
  await providerButton(page).click();
  await answerProvider(page, person);
}

export async function confirmAs(page: Page, person: Person) {
  await button(page, `Confirm with ${PROVIDER_NAME}`).click();
  await answerProvider(page, person);
}

export const confirmWithPassword = (page: Page, { password }: { password: string }) =>
  submit(field(dialog(page), 'Password'), password);

/** As if five minutes had passed since the user confirmed that it is them. */
export const lapseConfirmations = (system: System, email: string) =>
  system.withDatabase(async (client) => {
    const auth = client.db('tasklane_auth');
    const user = await auth.collection('users').findOne({ email });
    const sessionIds = await auth.collection('sessions').distinct('_id', { userId: user!._id });
    await auth.collection('confirmations').deleteMany({ _id: { $in: sessionIds } });
  });

export const expectSignedInAs = (page: Page, { email }: { email: string }) =>
  expect(page.getByRole('navigation', { name: 'Main' })).toContainText(email);

/** Gives the page a device that holds passkeys. It is touched at once whenever it is asked. */
export async function plugInAuthenticator(page: Page) {
  const devTools = await page.context().newCDPSession(page);
  await devTools.send('WebAuthn.enable');
  const { authenticatorId } = await devTools.send('WebAuthn.addVirtualAuthenticator', {
    options: {
      protocol: 'ctap2',
      transport: 'internal',
      hasResidentKey: true,
      hasUserVerification: true,
      isUserVerified: true,
    },
  });
  return {
    /** Makes it a key that proves only that someone is there, not who. */
    skipVerification: () => devTools.send('WebAuthn.setResponseOverrideBits', { authenticatorId, isBadUV: true }),
  };
}

/** Or the virtual authenticator would answer the offer in the address field, before any button can be pressed. */
export const withoutAutofill = (page: Page) =>
  page.addInitScript(() => (PublicKeyCredential.isConditionalMediationAvailable = async () => false));
