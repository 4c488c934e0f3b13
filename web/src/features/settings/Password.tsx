import { useState } from 'react';
import * as z from 'zod/mini';
import { client, showMessage } from '@/shared/api';
import { ChangePasswordDocument, DeleteAccountDocument, SessionsDocument } from '@/shared/api/generated/graphql';
import { signOut, useMe } from '@/shared/session';
import { Button } from '@/shared/ui/Button';
import { Dialog } from '@/shared/ui/Dialog';
import { PasswordField } from '@/shared/ui/Field';
import { Form, rules, useAppForm } from '@/shared/ui/Form';
import { Hint, Row, Stack } from '@/shared/ui/Layout';
import { Section } from '@/shared/ui/Section';
import { useT } from './locales';

/** Tells a password manager which account the password belongs to. */
const Username = () => <input hidden readOnly autoComplete="username" value={useMe().email} />;

interface Props {
  submit: string;
  variant?: 'danger';
  onSubmit: (data: { password: string }) => Promise<void>;
}

const confirmSchema = z.object({ password: rules.required });

export function ConfirmWithPassword({ submit, variant, onSubmit }: Props) {
  const t = useT();
  const form = useAppForm(confirmSchema, { password: '' }, onSubmit);
  return (
    <Form form={form} submit={submit} variant={variant}>
      <Username />
      <PasswordField label={t('password')} autoComplete="current-password" autoFocus {...form.field('password')} />
    </Form>
  );
}

const changeSchema = z.object({ currentPassword: rules.required, newPassword: rules.password });

export function ChangePassword() {
  const t = useT();
  const form = useAppForm(changeSchema, { currentPassword: '', newPassword: '' }, async (data) => {
    await client.mutate({ mutation: ChangePasswordDocument, variables: { data }, refetchQueries: [SessionsDocument] });
    showMessage({ id: 'saved', type: 'success', text: t('changePassword.changed') });
    form.reset();
  });
  return (
    <Section title={t('changePassword.title')} hint={t('changePassword.hint')}>
      <Form form={form} submit={t('changePassword.submit')}>
        <Username />
        <PasswordField
          label={t('changePassword.current')}
          autoComplete="current-password"
          {...form.field('currentPassword')}
        />
        <PasswordField label={t('changePassword.next')} autoComplete="new-password" {...form.field('newPassword')} />
      </Form>
    </Section>
  );
}

async function deleteAccount(data: { password: string }) {
  await client.mutate({ mutation: DeleteAccountDocument, variables: { data } });
  await signOut();
}

export function DeleteAccount() {
  const t = useT();
  const [isAsking, setAsking] = useState(false);
  return (
    <Section title={t('deleteAccount.title')} hint={t('deleteAccount.hint')}>
      <Row>
        <Button variant="danger" onClick={() => setAsking(true)}>
          {t('deleteAccount.title')}
        </Button>
      </Row>
      {isAsking && (
        <Dialog title={t('deleteAccount.title')} onClose={() => setAsking(false)}>
          <Stack>
            <Hint>{t('deleteAccount.hint')}</Hint>
            <ConfirmWithPassword submit={t('deleteAccount.confirm')} variant="danger" onSubmit={deleteAccount} />
          </Stack>
        </Dialog>
      )}
    </Section>
  );
}
