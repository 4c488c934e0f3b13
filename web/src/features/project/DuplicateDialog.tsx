import { useNavigate } from 'react-router';
import * as z from 'zod/mini';
import { useT as useTaskT } from '@/features/task/locales';
import { Dialog } from '@/shared/ui/Dialog';
import { CheckboxField, TextField } from '@/shared/ui/Field';
import { Form, rules, useAppForm } from '@/shared/ui/Form';
import { Hint } from '@/shared/ui/Layout';
import { duplicateProject, type Project } from '@/shared/work';
import { useT } from './locales';

const schema = z.object({ name: rules.name, withTasks: z.boolean() });

export function DuplicateDialog({ project, onClose }: { project: Project; onClose: () => void }) {
  const t = useT();
  const navigate = useNavigate();
  const form = useAppForm(schema, { name: useTaskT()('copyOf', { name: project.name }), withTasks: true }, (fields) => {
    void navigate(`/projects/${duplicateProject(project._id, fields)}`);
    onClose();
  });
  return (
    <Dialog title={t('duplicate.title')} onClose={onClose}>
      <Form form={form} submit={t('duplicate.button')}>
        <TextField label={t('name')} autoFocus autoComplete="off" {...form.field('name')} />
        <div>
          <CheckboxField label={t('duplicate.withTasks')} {...form.field('withTasks')} />
          <Hint>{t('duplicate.hint')}</Hint>
        </div>
      </Form>
    </Dialog>
  );
}
