import { QRCodeSVG } from 'qrcode.react';
import { useState } from 'react';
import * as z from 'zod/mini';
import { useConfirmedAction } from '@/features/credentials/useConfirmedAction';
import { mutateUncached, showError } from '@/shared/api';
import { ConfirmTotpDocument, StartTotpDocument, type StartTotpMutation } from '@/shared/api/generated/graphql';
import { refreshSession } from '@/shared/session';
import { Button } from '@/shared/ui/Button';
import { Copyable } from '@/shared/ui/Copyable';
import { Dialog } from '@/shared/ui/Dialog';
import { TextField } from '@/shared/ui/Field';
import { Form, rules, useAppForm } from '@/shared/ui/Form';
import { Hint, Stack } from '@/shared/ui/Layout';
import { useT } from './locales';
import styles from './settings.module.css';

type Enrollment = StartTotpMutation['startTotp'];

const schema = z.object({ code: rules.required });

function TotpDialog({ enrollment, onClose }: { enrollment: Enrollment; onClose: () => void }) {
  const t = useT();
  const [recoveryCodes, setRecoveryCodes] = useState<string[]>();

  const form = useAppForm(schema, { code: '' }, async ({ code }) => {
    const { confirmTotp } = await mutateUncached(ConfirmTotpDocument, { data: { code: code.replaceAll(' ', '') } });
    setRecoveryCodes(confirmTotp);
    // The present token may be one that an organization has limited for lack of a second factor.
    await refreshSession().catch(showError);
  });

  return (
    <Dialog title={t('totp.enable')} staysOpen={form.isSubmitting || recoveryCodes !== undefined} onClose={onClose}>
      {recoveryCodes ? (
        <Stack>
          <Copyable label={t('totp.recovery')} hint={t('totp.recoveryHint')} text={recoveryCodes.join('\n')} />
          <Button variant="primary" onClick={onClose}>
            {t('done')}
          </Button>
        </Stack>
      ) : (
        <Form form={form} submit={t('totp.confirm')}>
          <Hint>{t('totp.scan')}</Hint>
          <QRCodeSVG
            value={enrollment.otpauthUrl}
            title={t('totp.qr')}
            size={184}
            marginSize={4}
            className={styles.qr}
          />
          <TextField label={t('totp.key')} readOnly value={enrollment.secret} />
          <TextField
            label={t('totp.code')}
            inputMode="numeric"
            autoComplete="one-time-code"
            autoFocus
            {...form.field('code')}
          />
        </Form>
      )}
    </Dialog>
  );
}

/** Keep `dialog` mounted while it `isOpen`: it shows the recovery codes after TOTP has come on. */
export function useTotpSetup() {
  const [enrollment, setEnrollment] = useState<Enrollment>();
  const { start, dialog } = useConfirmedAction('startTotp', async () =>
    setEnrollment((await mutateUncached(StartTotpDocument, {})).startTotp),
  );
  return {
    start,
    isOpen: enrollment !== undefined,
    dialog: enrollment ? <TotpDialog enrollment={enrollment} onClose={() => setEnrollment(undefined)} /> : dialog,
  };
}
