import { useMutation, useQuery } from '@apollo/client/react';
import { Mail, X } from 'lucide-react';
import { useEffect, useRef } from 'react';
import * as z from 'zod/mini';
import { problemOf, showError, showMessage } from '@/shared/api';
import { InvitationsDocument, InviteMemberDocument, RevokeInvitationDocument } from '@/shared/api/generated/graphql';
import { useFormatInstant } from '@/shared/time';
import { IconButton } from '@/shared/ui/Button';
import { SelectField, TextField } from '@/shared/ui/Field';
import { Form, rules, useAppForm } from '@/shared/ui/Form';
import { Alert } from '@/shared/ui/Layout';
import { Item, Items, Section } from '@/shared/ui/Section';
import { useMembers } from '@/shared/work';
import { useT } from './locales';
import { useManagedRoles } from './roles';

const schema = z.object({ email: rules.email, role: z.enum(['owner', 'admin', 'member', 'viewer', 'guest']) });
const reload = { refetchQueries: [InvitationsDocument] };

export function Invitations() {
  const t = useT();
  const formatInstant = useFormatInstant();
  const members = useMembers();
  const { data, error, refetch } = useQuery(InvitationsDocument, { fetchPolicy: 'cache-and-network' });
  const [invite] = useMutation(InviteMemberDocument, reload);
  const [revoke] = useMutation(RevokeInvitationDocument, { ...reload, onError: showError });
  // Members arrive live, which is how an invitation that has just been accepted leaves the list.
  const open = data?.getInvitations.filter(({ email }) => !members.some((member) => member.email === email));
  // Invitations also end when their sender leaves or loses the role.
  const roles = members.map(({ _id, role }) => `${_id} ${role}`).join();
  const rolesWhenRead = useRef(roles);
  useEffect(() => {
    if (rolesWhenRead.current !== roles) void refetch().catch(showError);
    rolesWhenRead.current = roles;
  }, [roles, refetch]);

  const form = useAppForm(schema, { email: '', role: 'member' }, async (data) => {
    await invite({ variables: { data } });
    showMessage({ type: 'success', text: t('invitations.sent', data) });
    form.reset();
  });

  return (
    <Section title={t('invitations.title')} hint={t('invitations.hint')}>
      <Form form={form} submit={t('invitations.submit')}>
        <TextField label={t('invitations.email')} type="email" autoComplete="off" {...form.field('email')} />
        <SelectField label={t('role.label')} options={useManagedRoles()} {...form.field('role')} />
      </Form>
      {error && <Alert>{problemOf(error).message}</Alert>}
      <Items>
        {open?.map(({ _id, email, role, expiresAt }) => (
          <Item
            key={_id}
            icon={<Mail />}
            title={email}
            detail={t('invitations.detail', { role: t(`role.${role}`), date: formatInstant(expiresAt) })}
          >
            <IconButton
              icon={X}
              label={t('invitations.revoke', { email })}
              onClick={() => void revoke({ variables: { data: { _id } } })}
            />
          </Item>
        ))}
      </Items>
    </Section>
  );
}
