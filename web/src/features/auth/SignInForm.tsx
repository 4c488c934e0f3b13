import { useState } from 'react';
import * as z from 'zod/mini';
import { problemOf } from '@/shared/api';
import { signIn } from '@/shared/session';
import { PasswordField, TextField } from '@/shared/ui/Field';
import { Form, rules, useAppForm } from '@/shared/ui/Form';
import { CodeField } from './CodeField';
import { useT } from './locales';

const schema = z.object({ email: rules.email, password: rules.required, code: z.string() });

/** What is known already, so that the user need not type it again. */
export interface Typed {
  email?: string;
  password?: string;
  needsCode?: boolean;
}

export function SignInForm({ typed, onSignedIn }: { typed: Typed; onSignedIn?: () => unknown }) {
  const t = useT();
  const { email = '', password = '' } = typed;
  const [needsCode, setNeedsCode] = useState(typed.needsCode);

  const form = useAppForm(schema, { email, password, code: '' }, async ({ code, ...credentials }) => {
    try {
      await signIn({ ...credentials, code: code.trim() || undefined });
      await onSignedIn?.();
    } catch (error) {
      if (needsCode || problemOf(error).code !== 'codeRequired') throw error;
      setNeedsCode(true);
    }
  });

  return (
    <Form form={form} submit={t('signIn.submit')} wide>
      <TextField
        label={t('email')}
        type="email"
        autoComplete="username webauthn"
        autoFocus={!email}
        {...form.field('email')}
      />
      <PasswordField
        label={t('password')}
        autoComplete="current-password"
        autoFocus={Boolean(email)}
        {...form.field('password')}
      />
      {needsCode && <CodeField {...form.field('code')} />}
    </Form>
  );
}
