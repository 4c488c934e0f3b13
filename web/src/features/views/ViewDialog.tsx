import { useParams } from 'react-router';
import * as z from 'zod/mini';
import { offerUndo } from '@/features/task/undo';
import { useIsMember, useMe } from '@/shared/session';
import { Button } from '@/shared/ui/Button';
import { Dialog } from '@/shared/ui/Dialog';
import { CheckboxField, TextField } from '@/shared/ui/Field';
import { Form, rules, useAppForm } from '@/shared/ui/Form';
import { Hint } from '@/shared/ui/Layout';
import { deleteSavedView, type SavedView, setSavedView, useCanEdit, useSavedViews } from '@/shared/work';
import { useT } from './locales';

const schema = z.object({ name: rules.name, isShared: z.boolean() });

/** Edits the view, or without one saves the address as a view. */
export default function ViewDialog({
  address,
  view,
  onClose,
}: {
  address: string;
  view?: SavedView;
  onClose: () => void;
}) {
  const t = useT();
  const myId = useMe()._id;
  const views = useSavedViews();
  const canEdit = useCanEdit(useParams().id);
  const canShare = useIsMember() && canEdit;
  const isMine = !view || view.creatorId === myId;

  const stored = { name: view?.name ?? '', isShared: view?.isShared ?? false };
  const form = useAppForm(schema, stored, (typed, isChanged) => {
    const fields = {
      name: (isChanged('name') ? typed : stored).name,
      isShared: (isChanged('isShared') ? typed : stored).isShared,
    };
    const namesake = views.find(({ name, creatorId }) => name === fields.name && creatorId === myId);
    // The box starts out empty, so saving other filters under a shared view's name must not take it from the team.
    const isSamePage = namesake?.address.split('?')[0] === address.split('?')[0];
    const isShared = fields.isShared || (!view && canShare && isSamePage && Boolean(namesake?.isShared));
    setSavedView({ ...fields, isShared, address }, (view ?? namesake)?._id);
    onClose();
  });

  function remove(view: SavedView) {
    const { name, address, isShared } = view;
    deleteSavedView(view);
    offerUndo(t('deleted', { name }), () => setSavedView({ name, address, isShared }));
    onClose();
  }

  return (
    <Dialog title={t(view ? 'edit' : 'create')} onClose={onClose}>
      {isMine || canShare ? (
        <Form
          form={form}
          submit={t('save')}
          beside={
            view && (
              <Button variant="danger" onClick={() => remove(view)}>
                {t('delete')}
              </Button>
            )
          }
        >
          <TextField
            label={t('name')}
            hint={view ? undefined : t('nameHint')}
            autoFocus
            autoComplete="off"
            {...form.field('name')}
          />
          {canShare && isMine && <CheckboxField label={t('shared')} {...form.field('isShared')} />}
        </Form>
      ) : (
        <Hint>{t('readOnly', { name: view.name })}</Hint>
      )}
    </Dialog>
  );
}
