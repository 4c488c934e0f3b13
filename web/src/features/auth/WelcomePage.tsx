import { useNavigate } from 'react-router';
import * as z from 'zod/mini';
import { useBrowserDefaults } from '@/features/settings/firstProfile';
import { client } from '@/shared/api';
import { RenameOrganizationDocument, UpdateProfileDocument } from '@/shared/api/generated/graphql';
import { useRole } from '@/shared/session';
import { Button } from '@/shared/ui/Button';
import { TextField } from '@/shared/ui/Field';
import { Form, rules, useAppForm } from '@/shared/ui/Form';
import { AuthCard } from './AuthCard';
import { useT } from './locales';
import { useReturnTo } from './returnTo';

const schema = z.object({ name: rules.name, team: z.string().check(z.trim()) });

/** Asks a new user for the names that would else be made from their address. */
export default function WelcomePage() {
  const t = useT();
  const navigate = useNavigate();
  const destination = useReturnTo();
  // An invitation leads to its organization, which has a name.
  const isFounder = useRole() === 'owner' && destination === '/';
  const goOn = () => navigate(destination, { replace: true });
  useBrowserDefaults();

  const form = useAppForm(schema, { name: '', team: '' }, async ({ name, team }) => {
    await client.mutate({ mutation: UpdateProfileDocument, variables: { data: { name } } });
    if (isFounder) {
      const data = { name: team || t('welcome.teamOf', { name }) };
      await client.mutate({ mutation: RenameOrganizationDocument, variables: { data } });
    }
    await goOn();
  });

  return (
    <AuthCard
      title={t('welcome.title')}
      footer={
        <Button variant="quiet" onClick={() => void goOn()}>
          {t('welcome.skip')}
        </Button>
      }
    >
      <Form form={form} submit={t('welcome.submit')} wide>
        <TextField
          label={t('welcome.name')}
          hint={t('welcome.nameHint')}
          autoComplete="name"
          autoFocus
          {...form.field('name')}
        />
        {isFounder && (
          <TextField
            label={t('welcome.team')}
            hint={t('welcome.teamHint')}
            autoComplete="organization"
            {...form.field('team')}
          />
        )}
      </Form>
    </AuthCard>
  );
}
