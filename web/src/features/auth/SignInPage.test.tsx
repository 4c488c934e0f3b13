import { render, screen } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { MemoryRouter } from 'react-router';
import { beforeEach, expect, test } from 'vitest';
import { failure, scriptGateway } from '@/shared/testing/gateway';
import SignInPage from './SignInPage';

let gateway: ReturnType<typeof scriptGateway>;
beforeEach(() => {
  gateway = scriptGateway();
  render(<SignInPage />, { wrapper: MemoryRouter });
});

test('a malformed address is pointed out at its field, and nothing is sent', async () => {
  await userEvent.type(screen.getByLabelText('Email'), 'ann{Enter}');

  expect(screen.getByLabelText('Email')).toHaveAccessibleDescription(/Enter an email address/);
  expect(gateway.graphql).not.toHaveBeenCalled();
});

test('the password can be shown', async () => {
  await userEvent.click(screen.getByRole('button', { name: 'Show password' }));
  expect(screen.getByLabelText('Password')).toHaveAttribute('type', 'text');
});

test('a code is asked for when the account needs one, and the password keeps its spaces', async () => {
  gateway.graphql.mockReturnValueOnce(failure('codeRequired')).mockReturnValue(failure('invalidCredentials'));
  await userEvent.type(screen.getByLabelText('Email'), 'ann@example.com');
  await userEvent.type(screen.getByLabelText('Password'), ' two words {Enter}');
  await userEvent.type(await screen.findByLabelText('Authentication code'), '123456{Enter}');

  expect(await screen.findByRole('alert')).toHaveTextContent('not right');
  expect(gateway.graphql.mock.lastCall![0].variables.data).toEqual({
    email: 'ann@example.com',
    password: ' two words ',
    code: '123456',
  });
});
