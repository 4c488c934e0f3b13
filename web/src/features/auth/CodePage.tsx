import { useState } from 'react';
import { useLocation, useNavigate } from 'react-router';
import * as z from 'zod/mini';
import { mutateUncached, problemOf } from '@/shared/api';
import { SignInWithCodeDocument } from '@/shared/api/generated/graphql';
import { signInWith } from '@/shared/session';
import { ButtonLink } from '@/shared/ui/Button';
import { Form, rules, useAppForm } from '@/shared/ui/Form';
import { Alert } from '@/shared/ui/Layout';
import { AuthCard } from './AuthCard';
import { CodeField } from './CodeField';
import { useT } from './locales';
import { ownPath, returnTo } from './returnTo';

const schema = z.object({ code: rules.required });

/** The second step after the provider or a passkey. Its token is in the fragment, which no server logs. */
export default function CodePage() {
  const t = useT();
  const navigate = useNavigate();
  const params = new URLSearchParams(useLocation().hash.slice(1));
  const codeToken = params.get('codeToken') ?? '';
  const destination = ownPath(params.get('returnTo'));
  const [refusal, setRefusal] = useState<string>();

  const form = useAppForm(schema, { code: '' }, async ({ code }) => {
    setRefusal(undefined);
    try {
      const variables = { codeToken, code: code.trim() };
      await signInWith(async () => (await mutateUncached(SignInWithCodeDocument, variables)).signInWithCode);
      await navigate(destination, { replace: true });
    } catch (error) {
      const { code } = problemOf(error);
      if (code !== 'invalidCredentials' && code !== 'signInExpired') throw error;
      setRefusal(code);
    }
  });

  if (!codeToken || refusal === 'signInExpired') {
    return (
      <AuthCard title={t('code.title')} intro={t('code.expired')}>
        <ButtonLink variant="primary" to="/signIn" replace state={returnTo(destination)}>
          {t('code.again')}
        </ButtonLink>
      </AuthCard>
    );
  }
  return (
    <AuthCard title={t('code.title')}>
      <Form form={form} submit={t('signIn.submit')} wide>
        <CodeField {...form.field('code')} />
        {refusal && <Alert>{t('code.wrong')}</Alert>}
      </Form>
    </AuthCard>
  );
}
