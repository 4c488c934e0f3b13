import { KeyRound, Pencil, Plus, Trash2 } from 'lucide-react';
import { useState } from 'react';
import * as z from 'zod/mini';
import { mutateUncached, showMessage } from '@/shared/api';
import {
  AddPasskeyDocument,
  type CredentialsQuery,
  RemovePasskeyDocument,
  RenamePasskeyDocument,
  type SignInOptionsFragment,
  StartPasskeyRegistrationDocument,
} from '@/shared/api/generated/graphql';
import { useFormatInstant } from '@/shared/time';
import { Button, IconButton } from '@/shared/ui/Button';
import { Dialog } from '@/shared/ui/Dialog';
import { TextField } from '@/shared/ui/Field';
import { Form, rules, useAppForm } from '@/shared/ui/Form';
import { Hint, Row } from '@/shared/ui/Layout';
import { Item, Items, Section } from '@/shared/ui/Section';
import { deviceOf } from './device';
import { t, useT } from './locales';
import { reloadCredentials } from './reload';
import { useConfirmedAction } from './useConfirmedAction';
import { canUsePasskeys, createPasskey, passkeyFailure } from './webauthn';

type Passkey = CredentialsQuery['getCredentials']['passkeys'][number];

async function addPasskey() {
  try {
    const { startPasskeyRegistration: options } = await mutateUncached(StartPasskeyRegistrationDocument, {});
    const name = deviceOf(navigator.userAgent) || t('passkeys.unnamed');
    await mutateUncached(AddPasskeyDocument, { name, response: await createPasskey(options) });
    showMessage({ id: 'passkey', type: 'success', text: t('passkeys.added') });
    await reloadCredentials();
  } catch (error) {
    showMessage({ id: 'passkey', type: 'error', text: passkeyFailure(error) });
  }
}

const removePasskey = ({ _id }: Passkey) =>
  mutateUncached(RemovePasskeyDocument, { data: { _id } }).then(reloadCredentials);

const schema = z.object({ name: rules.name });

function RenameDialog({ passkey: { _id, name }, onClose }: { passkey: Passkey; onClose: () => void }) {
  const t = useT();
  const form = useAppForm(schema, { name }, async (typed) => {
    await mutateUncached(RenamePasskeyDocument, { _id, ...typed });
    await reloadCredentials();
    onClose();
  });
  return (
    <Dialog title={t('passkeys.rename', { name })} onClose={onClose}>
      <Form form={form} submit={t('passkeys.save')}>
        <TextField label={t('passkeys.name')} autoComplete="off" autoFocus {...form.field('name')} />
      </Form>
    </Dialog>
  );
}

function PasskeyItem({ passkey, onRemove }: { passkey: Passkey; onRemove: () => void }) {
  const t = useT();
  const formatInstant = useFormatInstant();
  const [isRenaming, setRenaming] = useState(false);
  const { name, createdAt, lastUsedAt, isUsable } = passkey;
  const detail = [
    isUsable ? t('passkeys.created', { date: formatInstant(createdAt) }) : t('passkeys.retired'),
    lastUsedAt ? t('passkeys.lastUsed', { date: formatInstant(lastUsedAt) }) : t('passkeys.unused'),
  ];
  return (
    <Item icon={<KeyRound />} title={name} detail={detail.join(' · ')}>
      <Row>
        <IconButton icon={Pencil} label={t('passkeys.rename', { name })} onClick={() => setRenaming(true)} />
        <IconButton icon={Trash2} label={t('passkeys.remove', { name })} onClick={onRemove} />
      </Row>
      {isRenaming && <RenameDialog passkey={passkey} onClose={() => setRenaming(false)} />}
    </Item>
  );
}

export function Passkeys({ passkeys, options }: { passkeys: Passkey[]; options: SignInOptionsFragment }) {
  const t = useT();
  const add = useConfirmedAction('addPasskey', addPasskey);
  const remove = useConfirmedAction('removePasskey', removePasskey, ({ name }) => ({
    title: t('passkeys.remove', { name }),
    text: t('passkeys.removeText'),
    confirm: t('passkeys.confirmRemove'),
  }));
  const isOffered = canUsePasskeys(options);

  if (!isOffered && passkeys.length === 0) return null;
  return (
    <Section title={t('passkeys.title')} hint={t('passkeys.hint')}>
      {passkeys.length === 0 && <Hint>{t('passkeys.none')}</Hint>}
      <Items>
        {passkeys.map((passkey) => (
          <PasskeyItem key={passkey._id} passkey={passkey} onRemove={() => remove.start(passkey)} />
        ))}
      </Items>
      {isOffered ? (
        <Row>
          <Button icon={Plus} onClick={() => add.start()}>
            {t('passkeys.add')}
          </Button>
        </Row>
      ) : (
        <Hint>{t('passkeys.notHere')}</Hint>
      )}
      {add.dialog}
      {remove.dialog}
    </Section>
  );
}
