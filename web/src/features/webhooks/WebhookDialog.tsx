import { useMutation } from '@apollo/client/react';
import * as z from 'zod/mini';
import { CreateWebhookDocument, UpdateWebhookDocument } from '@/shared/api/generated/graphql';
import { Dialog } from '@/shared/ui/Dialog';
import { CheckboxField, type Options, SelectField, TextField } from '@/shared/ui/Field';
import { Form, rules, useAppForm } from '@/shared/ui/Form';
import { Alert } from '@/shared/ui/Layout';
import { useProjects } from '@/shared/work';
import { useT } from './locales';
import { thenReload, type Secret, type Webhook } from './webhook';
import styles from './webhooks.module.css';

const EVENTS = [
  'task.created',
  'task.updated',
  'task.deleted',
  'task.restored',
  'comment.created',
  'project.created',
  'project.updated',
  'project.deleted',
  'import.finished',
] as const;
const FORMATS = ['json', 'chat'] as const;
const schema = z.object({
  url: rules.required,
  format: z.enum(FORMATS),
  projectId: z.string(),
  events: z.array(z.string()).check(z.minLength(1)),
});

interface Props {
  /** None to add one. */
  webhook?: Webhook;
  onCreated?: (secret: Secret) => void;
  onClose: () => void;
}

export function WebhookDialog({ webhook, onCreated, onClose }: Props) {
  const t = useT();
  const { projects } = useProjects();
  const [create] = useMutation(CreateWebhookDocument, thenReload);
  const [update] = useMutation(UpdateWebhookDocument, thenReload);
  const values = {
    url: webhook?.url ?? '',
    format: webhook?.format ?? 'json',
    projectId: '',
    events: webhook?.events.length ? webhook.events : [...EVENTS],
  };

  const form = useAppForm(schema, values, async ({ url, format, projectId, events }, isChanged) => {
    // With all of them ticked, it also gets the kinds that later releases add.
    const fields = { url: url.trim(), format, events: events.length === EVENTS.length ? [] : events };
    if (webhook) {
      const changes = Object.entries(fields).filter(([field]) => isChanged(field as keyof typeof fields));
      await update({ variables: { data: { _id: webhook._id, ...Object.fromEntries(changes) } } });
    } else {
      const { data } = await create({ variables: { data: { ...fields, projectId: projectId || null } } });
      const created = data?.createWebhook;
      if (created && format === 'json') onCreated?.({ webhookId: created.webhook._id, text: created.secret });
    }
    onClose();
  });

  const places: Options = projects.filter(({ isArchived }) => !isArchived).map(({ _id, name }) => [_id, name]);
  return (
    <Dialog title={t(webhook ? 'editTitle' : 'add')} shape="medium" onClose={onClose}>
      <Form form={form} submit={t('save')}>
        <TextField
          label={t('url')}
          type="url"
          placeholder="https://"
          autoComplete="off"
          autoFocus
          {...form.field('url')}
        />
        <SelectField
          label={t('format')}
          options={FORMATS.map((format) => [format, t(`formats.${format}`)])}
          {...form.field('format')}
        />
        {!webhook && (
          <SelectField label={t('project')} options={[['', t('everywhere')], ...places]} {...form.field('projectId')} />
        )}
        <fieldset className={styles.events}>
          <legend>{t('events')}</legend>
          {EVENTS.map((event) => (
            <CheckboxField key={event} label={t(`event.${event}`)} value={event} {...form.field('events')} />
          ))}
        </fieldset>
        {form.field('events').error && <Alert>{t('chooseEvent')}</Alert>}
      </Form>
    </Dialog>
  );
}
