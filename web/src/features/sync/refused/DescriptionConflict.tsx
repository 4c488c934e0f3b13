import { removeEdit } from '@/shared/offline/queue';
import { Button } from '@/shared/ui/Button';
import { Field } from '@/shared/ui/Field';
import { TextArea } from '@/shared/ui/TextArea';
import { Row } from '@/shared/ui/Layout';
import { useDraft } from '@/shared/ui/useDraft';
import { updateTask, useTask } from '@/shared/work';
import { useT } from './locales';
import styles from '../sync.module.css';

export function DescriptionConflict({ editId, taskId, mine }: { editId: string; taskId: string; mine: string }) {
  const t = useT();
  const theirs = useTask(taskId).task?.description ?? '';
  const [draft, setDraft] = useDraft<{ text: string; base?: string }>(editId);
  const merged = draft?.text ?? mine;
  // What the merge began from. A change that came later is a conflict of its own.
  const base = draft?.base ?? theirs;

  function settle() {
    setDraft(null);
    void removeEdit(editId);
  }

  function keepMine() {
    updateTask(taskId, { description: merged, previousDescription: base });
    settle();
  }

  return (
    <>
      <div className={styles.both}>
        <Field label={t('conflict.theirs')}>{(wiring) => <TextArea {...wiring} readOnly value={theirs} />}</Field>
        <Field label={t('conflict.mine')} hint={t('conflict.hint')}>
          {(wiring) => (
            <TextArea {...wiring} value={merged} onChange={(event) => setDraft({ text: event.target.value, base })} />
          )}
        </Field>
      </div>
      <Row end>
        <Button onClick={settle}>{t('conflict.keepTheirs')}</Button>
        <Button variant="primary" onClick={keepMine}>
          {t('conflict.keepMine')}
        </Button>
      </Row>
    </>
  );
}
