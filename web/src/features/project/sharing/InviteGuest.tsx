import * as z from 'zod/mini';
import { useT as useTeamT } from '@/features/team/locales';
import { client, showMessage } from '@/shared/api';
import { InviteMemberDocument } from '@/shared/api/generated/graphql';
import { SelectField, TextField } from '@/shared/ui/Field';
import { Form, rules, useAppForm } from '@/shared/ui/Form';
import styles from '../project.module.css';
import { useT } from './locales';

const ACCESS = ['edit', 'read'] as const;
const schema = z.object({ email: rules.email, projectAccess: z.enum(ACCESS) });

/** Invites someone from outside the organization into this project, and nothing else. */
export function InviteGuest({ projectId }: { projectId: string }) {
  const t = useT();
  const teamT = useTeamT();
  const form = useAppForm(schema, { email: '', projectAccess: 'edit' }, async (values) => {
    await client.mutate({
      mutation: InviteMemberDocument,
      variables: { data: { ...values, projectId, role: 'guest' } },
    });
    showMessage({ type: 'success', text: teamT('invitations.sent', values) });
    form.reset();
  });
  return (
    <div className={styles.invitation}>
      <Form form={form} submit={teamT('invitations.submit')}>
        <TextField
          label={t('invite.email')}
          hint={t('invite.hint')}
          type="email"
          autoComplete="off"
          {...form.field('email')}
        />
        <SelectField
          label={t('invite.access')}
          options={ACCESS.map((access) => [access, t(`access.${access}`)])}
          {...form.field('projectAccess')}
        />
      </Form>
    </div>
  );
}
