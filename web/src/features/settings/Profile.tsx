import * as z from 'zod/mini';
import { client, showMessage } from '@/shared/api';
import { UpdateProfileDocument } from '@/shared/api/generated/graphql';
import { useLanguage } from '@/shared/i18n';
import { useMe } from '@/shared/session';
import { CheckboxField, SelectField, TextField } from '@/shared/ui/Field';
import { Form, rules, useAppForm } from '@/shared/ui/Form';
import { Section } from '@/shared/ui/Section';
import { setTheme, themes, useTheme } from '@/shared/ui/theme';
import { asChosen } from './firstProfile';
import { t as translate, useT } from './locales';

const schema = z.object({ name: rules.name, timeZone: z.string(), locale: z.string(), notifyByEmail: z.boolean() });

export function Profile() {
  const t = useT();
  const { email, name, timeZone, notifyByEmail } = useMe();
  const zones = [...new Set([timeZone, 'UTC', ...Intl.supportedValuesOf('timeZone')].map(asChosen))].sort();

  const form = useAppForm(
    schema,
    { name, timeZone: asChosen(timeZone), locale: useLanguage(), notifyByEmail },
    async (data) => {
      await client.mutate({ mutation: UpdateProfileDocument, variables: { data } });
      // Not the hook's `t`, which is still in the language from before.
      showMessage({ id: 'saved', type: 'success', text: translate('profile.saved') });
    },
    { followsChanges: true },
  );

  return (
    <Section title={t('profile.title')} hint={t('profile.hint', { email })}>
      <Form form={form} submit={t('profile.submit')}>
        <TextField label={t('profile.name')} autoComplete="name" {...form.field('name')} />
        <SelectField
          label={t('profile.timeZone')}
          hint={t('profile.timeZoneHint')}
          options={zones.map((zone) => [zone, zone.replaceAll('_', ' ')])}
          {...form.field('timeZone')}
        />
        <SelectField
          label={t('profile.language')}
          options={[
            ['en', 'English'],
            ['de', 'Deutsch'],
          ]}
          {...form.field('locale')}
        />
        <CheckboxField label={t('profile.notify')} {...form.field('notifyByEmail')} />
      </Form>
    </Section>
  );
}

export function Appearance() {
  const t = useT();
  return (
    <Section title={t('theme.title')} hint={t('theme.hint')}>
      <SelectField
        label={t('theme.label')}
        value={useTheme()}
        options={themes.map((theme) => [theme, t(`theme.${theme}`)])}
        onChoose={setTheme}
      />
    </Section>
  );
}
