import { Pencil, Trash2 } from 'lucide-react';
import { useState } from 'react';
import * as z from 'zod/mini';
import { LabelDot } from '@/features/task/fields';
import { asKnown } from '@/features/task/labels';
import { fits, MOST } from '@/features/task/limits';
import { LOOKUPS } from '@/shared/offline/lookups';
import { useIsMember } from '@/shared/session';
import { IconButton } from '@/shared/ui/Button';
import { ColorField } from '@/shared/ui/ColorField';
import { ConfirmDialog, Dialog } from '@/shared/ui/Dialog';
import { TextField } from '@/shared/ui/Field';
import { Form, rules, useAppForm } from '@/shared/ui/Form';
import { Hint } from '@/shared/ui/Layout';
import { Item, Items, Section } from '@/shared/ui/Section';
import { deleteLabel, updateLabel, useLabelColor, useLabels } from '@/shared/work';
import { useLoad } from '@/shared/work/useLoad';
import { useT } from './locales';

const schema = z.object({ name: rules.name, color: z.nullable(z.string()) });

function LabelDialog({ label, onClose }: { label: string; onClose: () => void }) {
  const t = useT();
  const others = useLabels().filter((other) => other !== label);
  const initial = { name: label, color: useLabelColor(label) ?? '' };
  const [mergeInto, setMergeInto] = useState<string>();

  const form = useAppForm(schema, initial, ({ name, color }, isChanged) => {
    if (!fits(name, MOST.label)) return;
    const existing = name !== label && asKnown(name, others);
    if (existing) return setMergeInto(existing);
    // A colour that was set through the API matches no swatch, and stays.
    const isRecolored = color !== null && isChanged('color');
    updateLabel(label, { ...(name !== label && { newName: name }), ...(isRecolored && { color: color || null }) });
    onClose();
  });

  if (mergeInto) {
    return (
      <ConfirmDialog
        title={t('merge.title', { label, other: mergeInto })}
        text={t('merge.text', { label, other: mergeInto })}
        confirm={t('merge.confirm')}
        onConfirm={() => updateLabel(label, { newName: mergeInto })}
        onClose={onClose}
      />
    );
  }
  return (
    <Dialog title={t('dialog')} onClose={onClose}>
      <Form form={form} submit={t('save')}>
        <TextField label={t('name')} hint={t('nameHint')} autoFocus autoComplete="off" {...form.field('name')} />
        <ColorField isOptional {...form.field('color')} />
      </Form>
    </Dialog>
  );
}

export function LabelSettings() {
  const t = useT();
  const labels = useLabels();
  const canEdit = useIsMember();
  const [edited, setEdited] = useState<string>();
  const [doomed, setDoomed] = useState<string>();
  // No event says that a label has left its last task.
  useLoad(LOOKUPS.labels);

  return (
    <Section title={t('title')} hint={t('hint')}>
      {labels.length === 0 ? (
        <Hint>{t('none')}</Hint>
      ) : (
        <Items>
          {labels.map((label) => (
            <Item key={label} icon={<LabelDot label={label} />} title={label}>
              {canEdit && (
                <>
                  <IconButton icon={Pencil} label={t('edit', { label })} onClick={() => setEdited(label)} />
                  <IconButton icon={Trash2} label={t('delete.button', { label })} onClick={() => setDoomed(label)} />
                </>
              )}
            </Item>
          ))}
        </Items>
      )}
      {edited && <LabelDialog label={edited} onClose={() => setEdited(undefined)} />}
      {doomed && (
        <ConfirmDialog
          title={t('delete.title', { label: doomed })}
          text={t('delete.text')}
          confirm={t('delete.confirm')}
          onConfirm={() => deleteLabel(doomed)}
          onClose={() => setDoomed(undefined)}
        />
      )}
    </Section>
  );
}
