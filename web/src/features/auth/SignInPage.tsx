import { useState } from 'react';
import { Link, Navigate } from 'react-router';
import * as z from 'zod/mini';
import { problemOf } from '@/shared/api';
import { signIn, useSessionStatus } from '@/shared/session';
import { PasswordField, TextField } from '@/shared/ui/Field';
import { Form, rules, useAppForm } from '@/shared/ui/Form';
import { AuthCard } from './AuthCard';
import { useT } from './locales';
import { useReturnTo } from './returnTo';

const schema = z.object({ email: rules.email, password: rules.required, code: z.string() });

export default function SignInPage() {
  const t = useT();
  const destination = useReturnTo();
  const status = useSessionStatus();
  const [needsCode, setNeedsCode] = useState(false);

  const form = useAppForm(schema, { email: '', password: '', code: '' }, async ({ code, ...credentials }) => {
    try {
      await signIn({ ...credentials, code: code.trim() || undefined });
    } catch (error) {
      if (needsCode || problemOf(error).code !== 'codeRequired') throw error;
      setNeedsCode(true);
    }
  });

  if (status === 'signedIn') return <Navigate to={destination} replace />;
  return (
    <AuthCard
      title={t('signIn.title')}
      footer={
        <>
          {t('signIn.newHere')} <Link to="/signUp">{t('signIn.signUp')}</Link>
        </>
      }
    >
      <Form form={form} submit={t('signIn.submit')} wide>
        <TextField label={t('email')} type="email" autoComplete="username" autoFocus {...form.field('email')} />
        <PasswordField label={t('password')} autoComplete="current-password" {...form.field('password')} />
        {needsCode && (
          <TextField
            label={t('signIn.code')}
            hint={t('signIn.codeHint')}
            autoComplete="one-time-code"
            autoFocus
            {...form.field('code')}
          />
        )}
      </Form>
      <Link to="/resetPassword">{t('signIn.forgot')}</Link>
    </AuthCard>
  );
}
