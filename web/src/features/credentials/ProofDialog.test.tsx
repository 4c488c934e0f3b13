import { render, screen } from '@testing-library/react';
import { expect, test, vi } from 'vitest';
import { ProofDialog } from './ProofDialog';

vi.mock('./Username', () => ({ Username: () => null }));

test('where passwords no longer sign in, someone who has nothing else still confirms with theirs', async () => {
  const account = {
    getSignInOptions: { hasPasswords: false, hasPasskeys: true, providerName: 'Acme' },
    getCredentials: { hasPassword: true, isConfirmed: false, passkeys: [], identities: [] },
  };
  render(
    <ProofDialog account={account} action={{ name: 'link', input: null }} onConfirm={vi.fn()} onClose={vi.fn()} />,
  );

  expect(await screen.findByLabelText('Password')).toBeInTheDocument();
});

test.each([true, false])('a passkey is offered only if it is usable here: %s', async (isUsable) => {
  vi.stubGlobal('isSecureContext', true).stubGlobal('PublicKeyCredential', vi.fn());
  const passkey = { _id: 'a', name: 'Laptop', createdAt: 1, lastUsedAt: null, isUsable };
  const account = {
    getSignInOptions: { hasPasswords: true, hasPasskeys: true, providerName: null },
    getCredentials: { hasPassword: false, isConfirmed: false, passkeys: [passkey], identities: [] },
  };
  render(
    <ProofDialog account={account} action={{ name: 'link', input: null }} onConfirm={vi.fn()} onClose={vi.fn()} />,
  );

  expect(await screen.findByRole(isUsable ? 'button' : 'alert', isUsable ? { name: /passkey/ } : {})).toBeVisible();
});
