import { useNavigate } from 'react-router';
import * as z from 'zod/mini';
import { DeleteOrganization } from '@/features/organization/DeleteOrganization';
import { RequireSecondFactor } from '@/features/organization/RequireSecondFactor';
import { client, showMessage } from '@/shared/api';
import { CreateOrganizationDocument, RenameOrganizationDocument } from '@/shared/api/generated/graphql';
import { useMe, useRole } from '@/shared/session';
import { TextField } from '@/shared/ui/Field';
import { Form, rules, useAppForm } from '@/shared/ui/Form';
import { Section } from '@/shared/ui/Section';
import { Invitations } from './Invitations';
import { JoinableProjects } from './JoinableProjects';
import { useT } from './locales';
import { Members } from './Members';
import { useManagedRoles } from './roles';

const schema = z.object({ name: rules.name });

function RenameOrganization() {
  const t = useT();
  const { name } = useMe().organization;
  const form = useAppForm(
    schema,
    { name },
    async (data) => {
      await client.mutate({ mutation: RenameOrganizationDocument, variables: { data } });
      showMessage({ id: 'saved', type: 'success', text: t('renamed') });
    },
    { followsChanges: true },
  );
  return (
    <Section title={t('organization')}>
      <Form form={form} submit={t('rename')}>
        <TextField label={t('name')} {...form.field('name')} />
      </Form>
    </Section>
  );
}

function CreateOrganization() {
  const t = useT();
  const navigate = useNavigate();
  const form = useAppForm(schema, { name: '' }, async (data) => {
    const created = await client.mutate({ mutation: CreateOrganizationDocument, variables: { data } });
    await navigate(`/?org=${created.data?.createOrganization._id}`);
  });
  return (
    <Section title={t('create.title')} hint={t('create.hint')}>
      <Form form={form} submit={t('create.submit')}>
        <TextField label={t('create.name')} {...form.field('name')} />
      </Form>
    </Section>
  );
}

export function TeamSettings() {
  const isManager = useManagedRoles().length > 0;
  const isOwner = useRole() === 'owner';
  return (
    <>
      {isOwner && <RenameOrganization />}
      <Members />
      {isManager && <Invitations />}
      {isOwner && <JoinableProjects />}
      {isOwner && <RequireSecondFactor />}
      <CreateOrganization />
      {isOwner && <DeleteOrganization />}
    </>
  );
}
