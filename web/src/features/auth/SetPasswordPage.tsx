import { useMutation, useQuery } from '@apollo/client/react';
import { useState } from 'react';
import { useNavigate, useParams } from 'react-router';
import * as z from 'zod/mini';
import { problemOf, showMessage } from '@/shared/api';
import { DescribePasswordTokenDocument, SetPasswordDocument } from '@/shared/api/generated/graphql';
import { refreshSession, signIn } from '@/shared/session';
import { PasswordField, TextField } from '@/shared/ui/Field';
import { Form, rules, useAppForm } from '@/shared/ui/Form';
import { Alert } from '@/shared/ui/Layout';
import { Loading } from '@/shared/ui/State';
import { AuthCard, ExpiredLink, Or } from './AuthCard';
import { useT } from './locales';
import { ProviderButton } from './ProviderButton';
import { ProviderFailure } from './ProviderFailure';
import { returnTo, useReturnTo } from './returnTo';
import { SignInForm, type Typed } from './SignInForm';
import { useSignInOptions } from './useSignInOptions';

const schema = z.object({ password: rules.password });

export default function SetPasswordPage() {
  const t = useT();
  const { token: passwordTokenId = '' } = useParams();
  const navigate = useNavigate();
  const destination = useReturnTo();
  const options = useSignInOptions();
  const link = useQuery(DescribePasswordTokenDocument, {
    variables: { data: { passwordTokenId } },
    fetchPolicy: 'no-cache',
  });
  const { email = '', isFirst } = link.data?.describePasswordToken ?? {};
  const [setPassword, attempt] = useMutation(SetPasswordDocument);
  const [unfinished, setUnfinished] = useState<Typed>();
  const goOn = () => navigate(isFirst ? '/welcome' : destination, { replace: true, state: returnTo(destination) });

  const form = useAppForm(schema, { password: '' }, async ({ password }) => {
    await setPassword({ variables: { data: { passwordTokenId, password } } });
    // A new password ends the account's sessions, perhaps this browser's too.
    await refreshSession().catch(() => undefined);
    try {
      await signIn({ email, password });
      await goOn();
    } catch (error) {
      showMessage({ id: 'session', type: 'success', text: t('setPassword.done') });
      setUnfinished({ email, password, needsCode: problemOf(error).code === 'codeRequired' });
    }
  });

  if (unfinished) {
    return (
      <AuthCard title={t('signIn.title')}>
        <SignInForm typed={unfinished} onSignedIn={goOn} />
      </AuthCard>
    );
  }
  const isRefused = [link.error, attempt.error].some((error) => problemOf(error).code === 'passwordTokenInvalid');
  if (isRefused) return <ExpiredLink renewAt="/resetPassword" />;
  if (!options || link.loading) return <Loading />;
  const providerButton = isFirst && options.providerName && (
    <ProviderButton provider={options.providerName} passwordTokenId={passwordTokenId} />
  );
  if (email && !options.hasPasswords) {
    return (
      <AuthCard
        title={t('noPasswords.title')}
        intro={t(providerButton ? 'noPasswords.useProvider' : 'noPasswords.text', { email })}
      >
        <ProviderFailure />
        {providerButton}
      </AuthCard>
    );
  }
  return (
    <AuthCard title={t('setPassword.title')}>
      <ProviderFailure />
      {link.error && <Alert>{problemOf(link.error).message}</Alert>}
      {email && (
        <Form form={form} submit={t('setPassword.submit')} wide>
          {/* A password manager files the new password under it. */}
          <TextField label={t('email')} autoComplete="username" readOnly value={email} />
          <PasswordField
            label={t('setPassword.label')}
            hint={t('setPassword.hint')}
            autoComplete="new-password"
            autoFocus
            {...form.field('password')}
          />
        </Form>
      )}
      {providerButton && <Or />}
      {providerButton}
    </AuthCard>
  );
}
