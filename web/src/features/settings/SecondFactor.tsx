import { QRCodeSVG } from 'qrcode.react';
import { useState } from 'react';
import * as z from 'zod/mini';
import { client } from '@/shared/api';
import {
  ConfirmTotpDocument,
  DisableTotpDocument,
  StartTotpDocument,
  type StartTotpMutation,
} from '@/shared/api/generated/graphql';
import { loadMe } from '@/shared/offline/loading';
import { useMe } from '@/shared/session';
import { Button } from '@/shared/ui/Button';
import { Copyable } from '@/shared/ui/Copyable';
import { Dialog } from '@/shared/ui/Dialog';
import { TextField } from '@/shared/ui/Field';
import { Form, rules, useAppForm } from '@/shared/ui/Form';
import { Hint, Row, Stack } from '@/shared/ui/Layout';
import { Section } from '@/shared/ui/Section';
import { useT } from './locales';
import { ConfirmWithPassword } from './Password';
import styles from './settings.module.css';

const schema = z.object({ code: rules.required });

function Enable({ onDone }: { onDone: () => void }) {
  const t = useT();
  const [enrollment, setEnrollment] = useState<StartTotpMutation['startTotp']>();
  const [recoveryCodes, setRecoveryCodes] = useState<string[]>();

  async function start(data: { password: string }) {
    const result = await client.mutate({ mutation: StartTotpDocument, variables: { data }, fetchPolicy: 'no-cache' });
    setEnrollment(result.data?.startTotp);
  }

  const form = useAppForm(schema, { code: '' }, async ({ code }) => {
    const variables = { data: { code: code.replaceAll(' ', '') } };
    const result = await client.mutate({ mutation: ConfirmTotpDocument, variables, fetchPolicy: 'no-cache' });
    setRecoveryCodes(result.data?.confirmTotp);
    await loadMe();
  });

  if (!enrollment) return <ConfirmWithPassword submit={t('totp.next')} onSubmit={start} />;
  if (recoveryCodes) {
    return (
      <Stack>
        <Copyable label={t('totp.recovery')} hint={t('totp.recoveryHint')} text={recoveryCodes.join('\n')} />
        <Button variant="primary" onClick={onDone}>
          {t('done')}
        </Button>
      </Stack>
    );
  }
  return (
    <Form form={form} submit={t('totp.confirm')}>
      <Hint>{t('totp.scan')}</Hint>
      <QRCodeSVG value={enrollment.otpauthUrl} title={t('totp.qr')} size={184} marginSize={4} className={styles.qr} />
      <TextField label={t('totp.key')} readOnly value={enrollment.secret} />
      <TextField
        label={t('totp.code')}
        inputMode="numeric"
        autoComplete="one-time-code"
        autoFocus
        {...form.field('code')}
      />
    </Form>
  );
}

export function SecondFactor() {
  const t = useT();
  const { hasTotp } = useMe();
  const [task, setTask] = useState<'enable' | 'disable'>();
  const offered = hasTotp ? 'disable' : 'enable';
  const close = () => setTask(undefined);

  async function disable(data: { password: string }) {
    await client.mutate({ mutation: DisableTotpDocument, variables: { data } });
    await loadMe();
    close();
  }

  return (
    <Section title={t('totp.title')} hint={t('totp.hint')}>
      {hasTotp && <p>{t('totp.isOn')}</p>}
      <Row>
        <Button onClick={() => setTask(offered)}>{t(`totp.${offered}`)}</Button>
      </Row>
      {task && (
        <Dialog title={t(`totp.${task}`)} onClose={close}>
          {task === 'enable' ? (
            <Enable onDone={close} />
          ) : (
            <ConfirmWithPassword submit={t('totp.turnOff')} variant="danger" onSubmit={disable} />
          )}
        </Dialog>
      )}
    </Section>
  );
}
