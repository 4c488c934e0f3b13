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
