import { Building2, KeyRound } from 'lucide-react';
import { useState } from 'react';
import * as z from 'zod/mini';
import { mutateUncached, problemOf } from '@/shared/api';
import {
  ConfirmWithPasskeyDocument,
  ConfirmWithPasswordDocument,
  type CredentialsQuery,
  StartPasskeyConfirmationDocument,
} from '@/shared/api/generated/graphql';
import { Button } from '@/shared/ui/Button';
import { type Answers, Dialog, type Question } from '@/shared/ui/Dialog';
import { PasswordField } from '@/shared/ui/Field';
import { Form, rules, useAppForm } from '@/shared/ui/Form';
import { Alert, Hint, Stack } from '@/shared/ui/Layout';
import { useT } from './locales';
import { Username } from './Username';
import { type Interrupted, visitProvider } from './visit';
import { canUsePasskeys, passkeyFailure, signWithPasskey } from './webauthn';

const schema = z.object({ password: rules.required });

async function confirmWithPasskey() {
  const { startPasskeyConfirmation: options } = await mutateUncached(StartPasskeyConfirmationDocument, {});
  await mutateUncached(ConfirmWithPasskeyDocument, { response: await signWithPasskey(options) });
}

interface Props extends Answers {
  account: CredentialsQuery;
  question?: Question;
  action: Interrupted;
}

/** "Confirm that it is you", with whichever of the account's credentials work here. */
export function ProofDialog({ account, question, action, onConfirm, onClose }: Props) {
  const t = useT();
  const { getCredentials: credentials, getSignInOptions: options } = account;
  // Also where passwords no longer sign in, or whoever has nothing else could never add a passkey or link the provider.
  const { hasPassword } = credentials;
  const hasPasskey = credentials.passkeys.some(({ isUsable }) => isUsable) && canUsePasskeys(options);
  const provider = credentials.identities.some(({ isUsable }) => isUsable) && options.providerName;
  const [failure, setFailure] = useState<string>();

  function goOn() {
    onClose();
    onConfirm();
  }

  const form = useAppForm(schema, { password: '' }, (data) => {
    setFailure(undefined);
    return mutateUncached(ConfirmWithPasswordDocument, data).then(goOn);
  });
  const withPasskey = () => void confirmWithPasskey().then(goOn, (error) => setFailure(passkeyFailure(error)));
  const withProvider = () =>
    void visitProvider('confirm', action).catch((error) => setFailure(problemOf(error).message));

  return (
    <Dialog title={question?.title ?? t('proof.title')} onClose={onClose}>
      <Stack>
        {question && <p>{question.text}</p>}
        <Hint>{t(question ? 'proof.toGoOn' : 'proof.why')}</Hint>
        {hasPassword && (
          <Form form={form} submit={question?.confirm ?? t('proof.submit')} variant={question && 'danger'} wide>
            <Username />
            <PasswordField
              label={t('proof.password')}
              autoComplete="current-password"
              autoFocus
              {...form.field('password')}
            />
          </Form>
        )}
        {hasPasskey && (
          <Button icon={KeyRound} onClick={withPasskey}>
            {t('proof.passkey')}
          </Button>
        )}
        {provider && (
          <Button icon={Building2} onClick={withProvider}>
            {t('proof.provider', { provider })}
          </Button>
        )}
        {failure && <Alert>{failure}</Alert>}
        {!hasPassword && !hasPasskey && !provider && <Alert>{t('proof.none')}</Alert>}
      </Stack>
    </Dialog>
  );
}
