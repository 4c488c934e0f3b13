import { useNavigate } from 'react-router';
import * as z from 'zod/mini';
import { offerUndo } from '@/features/task/undo';
import { Button } from '@/shared/ui/Button';
import { Dialog } from '@/shared/ui/Dialog';
import { CheckboxField, TextField } from '@/shared/ui/Field';
import { Form, rules, useAppForm } from '@/shared/ui/Form';
import { Hint } from '@/shared/ui/Layout';
import { createProject, deleteProject, type Project, restoreProject, updateProject, useProjects } from '@/shared/work';
import { useT } from './locales';
import styles from './project.module.css';

const COLORS = [
  ['indigo', '#6366f1'],
  ['teal', '#14b8a6'],
  ['orange', '#f97316'],
  ['pink', '#ec4899'],
  ['blue', '#0ea5e9'],
  ['green', '#22c55e'],
  ['yellow', '#eab308'],
  ['red', '#ef4444'],
] as const;

const schema = z.object({ name: rules.name, color: z.nullable(z.string()), isPrivate: z.boolean() });

/** Edits the project, or without one creates it. */
export default function ProjectDialog({ project, onClose }: { project?: Project; onClose: () => void }) {
  const t = useT();
  const navigate = useNavigate();
  const nextColor = COLORS[useProjects().projects.length % COLORS.length]?.[1];

  const form = useAppForm(
    schema,
    { name: project?.name ?? '', color: project ? project.color : nextColor, isPrivate: false },
    ({ name, color, isPrivate }) => {
      // A colour that was set through the API matches no swatch, and stays.
      if (project) updateProject(project._id, { name, color: color ?? undefined });
      else void navigate(`/projects/${createProject({ name, color, isPrivate })}`);
      onClose();
    },
  );
  function trash({ _id, name }: Project) {
    deleteProject(_id);
    offerUndo(t('wasDeleted', { name }), () => restoreProject(_id));
    void navigate('/');
  }

  const { error, ...colorField } = form.field('color');

  return (
    <Dialog title={t(project ? 'edit' : 'create')} onClose={onClose}>
      <Form
        form={form}
        submit={t(project ? 'submitEdit' : 'submitNew')}
        beside={
          project && (
            <Button variant="danger" onClick={() => trash(project)}>
              {t('delete')}
            </Button>
          )
        }
      >
        <TextField label={t('name')} autoFocus autoComplete="off" {...form.field('name')} />
        <fieldset className={styles.colors}>
          <legend>{t('color.label')}</legend>
          {COLORS.map(([name, color]) => (
            <input
              key={name}
              type="radio"
              aria-label={t(`color.${name}`)}
              value={color}
              style={{ color }}
              {...colorField}
            />
          ))}
        </fieldset>
        {!project && (
          <div>
            <CheckboxField label={t('private')} {...form.field('isPrivate')} />
            <Hint>{t('privateHint')}</Hint>
          </div>
        )}
      </Form>
    </Dialog>
  );
}
