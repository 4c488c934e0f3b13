import { useState } from 'react';
import * as z from 'zod/mini';
import { useConfirmedAction } from '@/features/credentials/useConfirmedAction';
import { Username } from '@/features/credentials/Username';
import { client, problemOf, showMessage } from '@/shared/api';
import {
  ChangePasswordDocument,
  type ChangePasswordInput,
  CredentialsDocument,
  SessionsDocument,
} from '@/shared/api/generated/graphql';
import { Button } from '@/shared/ui/Button';
import { Dialog } from '@/shared/ui/Dialog';
import { PasswordField } from '@/shared/ui/Field';
import { Form, rules, useAppForm } from '@/shared/ui/Form';
import { Row } from '@/shared/ui/Layout';
import { Section } from '@/shared/ui/Section';
import { useT } from './locales';

const changePassword = (data: ChangePasswordInput) =>
  client.mutate({
    mutation: ChangePasswordDocument,
    variables: { data },
    refetchQueries: [SessionsDocument, CredentialsDocument],
  });

const changeSchema = z.object({ currentPassword: rules.required, newPassword: rules.password });

export function ChangePassword() {
  const t = useT();
  const form = useAppForm(changeSchema, { currentPassword: '', newPassword: '' }, async (data) => {
    await changePassword(data);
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

const firstSchema = z.object({ newPassword: rules.password });

function FirstPasswordDialog({ onProofLapsed, onClose }: { onProofLapsed: () => void; onClose: () => void }) {
  const t = useT();
  const form = useAppForm(firstSchema, { newPassword: '' }, async (data) => {
    try {
      await changePassword(data);
      showMessage({ id: 'saved', type: 'success', text: t('firstPassword.done') });
    } catch (error) {
      if (problemOf(error).code !== 'confirmationRequired') throw error;
      onProofLapsed();
    }
    onClose();
  });
  return (
    <Dialog title={t('firstPassword.open')} onClose={onClose}>
      <Form form={form} submit={t('firstPassword.submit')}>
        <Username />
        <PasswordField
          label={t('changePassword.next')}
          hint={t('firstPassword.signsOut')}
          autoComplete="new-password"
          autoFocus
          {...form.field('newPassword')}
        />
      </Form>
    </Dialog>
  );
}

export function SetFirstPassword() {
  const t = useT();
  const [isOpen, setOpen] = useState(false);
  // The proof comes first, so that the password need not be stored during a visit to the provider.
  const open = useConfirmedAction('setFirstPassword', () => setOpen(true));
  return (
    <Section title={t('changePassword.title')} hint={t('firstPassword.hint')}>
      <Row>
        <Button onClick={() => open.start()}>{t('firstPassword.open')}</Button>
      </Row>
      {open.dialog}
      {isOpen && <FirstPasswordDialog onProofLapsed={open.start} onClose={() => setOpen(false)} />}
    </Section>
  );
}
