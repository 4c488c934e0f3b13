import { useState } from 'react';
import { useNavigate } from 'react-router';
import * as z from 'zod/mini';
import { offerUndo } from '@/features/task/undo';
import { Button } from '@/shared/ui/Button';
import { COLORS, ColorField } from '@/shared/ui/ColorField';
import { Dialog } from '@/shared/ui/Dialog';
import { CheckboxField, TextField } from '@/shared/ui/Field';
import { Form, rules, useAppForm } from '@/shared/ui/Form';
import { Hint } from '@/shared/ui/Layout';
import { createProject, deleteProject, type Project, restoreProject, updateProject, useProjects } from '@/shared/work';
import { DuplicateDialog } from './DuplicateDialog';
import { useT } from './locales';

const schema = z.object({ name: rules.name, color: z.nullable(z.string()), isPrivate: z.boolean() });

/** Edits the project, or without one creates it. */
export default function ProjectDialog({ project, onClose }: { project?: Project; onClose: () => void }) {
  const t = useT();
  const navigate = useNavigate();
  const [isDuplicating, setDuplicating] = useState(false);
  const nextColor = COLORS[useProjects().projects.length % COLORS.length]?.[1];
  const initial = { name: project?.name ?? '', color: project ? project.color : nextColor, isPrivate: false };

  const form = useAppForm(schema, initial, ({ name, color, isPrivate }, isChanged) => {
    // A colour that was set through the API matches no swatch, and stays.
    const changes = { ...(isChanged('name') && { name }), ...(color && isChanged('color') && { color }) };
    if (!project) void navigate(`/projects/${createProject({ name, color, isPrivate })}`);
    else if (Object.keys(changes).length > 0) updateProject(project._id, changes);
    onClose();
  });

  function trash({ _id, name }: Project) {
    deleteProject(_id);
    offerUndo(t('wasDeleted', { name }), () => restoreProject(_id));
    void navigate('/');
  }

  if (isDuplicating && project) return <DuplicateDialog project={project} onClose={onClose} />;

  return (
    <Dialog title={t(project ? 'edit' : 'create')} onClose={onClose}>
      <Form
        form={form}
        submit={t(project ? 'submitEdit' : 'submitNew')}
        beside={
          project && (
            <>
              <Button onClick={() => setDuplicating(true)}>{t('duplicate.button')}</Button>
              <Button variant="danger" onClick={() => trash(project)}>
                {t('delete')}
              </Button>
            </>
          )
        }
      >
        <TextField label={t('name')} autoFocus autoComplete="off" {...form.field('name')} />
        <ColorField {...form.field('color')} />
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
