import { useMutation, useQuery } from '@apollo/client/react';
import { useNavigate, useParams } from 'react-router';
import * as z from 'zod/mini';
import { problemOf, showMessage } from '@/shared/api';
import { SetPasswordDocument, VerifyPasswordTokenDocument } from '@/shared/api/generated/graphql';
import { refreshSession } from '@/shared/session';
import { PasswordField } from '@/shared/ui/Field';
import { Form, rules, useAppForm } from '@/shared/ui/Form';
import { AuthCard, ExpiredLink } from './AuthCard';
import { useT } from './locales';
import { returnTo, useReturnTo } from './returnTo';

const schema = z.object({ password: rules.password });

export default function SetPasswordPage() {
  const t = useT();
  const { token: passwordTokenId = '' } = useParams();
  const navigate = useNavigate();
  const destination = useReturnTo();
  const check = useQuery(VerifyPasswordTokenDocument, {
    variables: { data: { passwordTokenId } },
    fetchPolicy: 'no-cache',
  });
  const [setPassword, attempt] = useMutation(SetPasswordDocument);

  const form = useAppForm(schema, { password: '' }, async ({ password }) => {
    await setPassword({ variables: { data: { passwordTokenId, password } } });
    // A new password ends the account's sessions, perhaps this browser's too.
    await refreshSession().catch(() => undefined);
    showMessage({ id: 'session', type: 'success', text: t('setPassword.done') });
    await navigate('/signIn', { replace: true, state: returnTo(destination) });
  });

  const isRefused = [check.error, attempt.error].some((error) => problemOf(error).code === 'passwordTokenInvalid');
  if (isRefused || check.data?.verifyPasswordToken === false) return <ExpiredLink renewAt="/resetPassword" />;
  return (
    <AuthCard title={t('setPassword.title')}>
      <Form form={form} submit={t('setPassword.submit')} wide>
        <PasswordField
          label={t('setPassword.label')}
          hint={t('setPassword.hint')}
          autoComplete="new-password"
          autoFocus
          {...form.field('password')}
        />
      </Form>
    </AuthCard>
  );
}
