import { type Edit, type QueuedEdit, tasksNamedIn } from '@/shared/offline/model';
import { removeEdit } from '@/shared/offline/queue';
import { isDescriptionConflict } from '@/shared/offline/sender';
import { useMe } from '@/shared/session';
import { Button } from '@/shared/ui/Button';
import { Copyable } from '@/shared/ui/Copyable';
import { Hint, Row, Stack } from '@/shared/ui/Layout';
import { enqueue } from '@/shared/work';
import { DescriptionConflict } from './DescriptionConflict';
import { useT } from './locales';
import styles from '../sync.module.css';

const TYPED_FIELDS = ['name', 'description', 'text', 'labels', 'addLabels', 'newName'];

/** Everything in the edit that the user typed. */
function textOf(edit: Edit) {
  const values = Object.entries('fields' in edit ? edit.fields : edit).filter(([name]) => TYPED_FIELDS.includes(name));
  return values
    .flatMap(([, value]) => value as unknown)
    .filter(Boolean)
    .join('\n\n');
}

export function RefusedEdit({ queued }: { queued: QueuedEdit }) {
  const t = useT();
  const { id, edit, subject, refusal, orgId } = queued;
  const isHere = useMe().organization._id === orgId;
  const code = refusal?.code;
  const text = textOf(edit);

  function retry() {
    enqueue(edit, subject);
    void removeEdit(id);
  }

  return (
    <Stack role="listitem" className={styles.refused}>
      <div>
        <h3>
          {t(`edit.${edit.kind}`, {
            subject,
            count: edit.kind === 'editTasks' ? tasksNamedIn(edit).length : undefined,
          })}
        </h3>
        {edit.kind === 'editTasks' && <p>{subject}</p>}
        <Hint>
          {code === 'notFound' || code === 'forbidden' || code === 'conflict' ? t(`reason.${code}`) : refusal?.message}
        </Hint>
      </div>
      {isHere && 'taskId' in edit && isDescriptionConflict(queued, code) ? (
        <DescriptionConflict editId={id} taskId={edit.taskId} mine={text} />
      ) : (
        <>
          {text && <Copyable label={t('text')} text={text} />}
          <Row end>
            {isHere && <Button onClick={retry}>{t('retry')}</Button>}
            <Button variant="danger" onClick={() => void removeEdit(id)}>
              {t('discard')}
            </Button>
          </Row>
        </>
      )}
    </Stack>
  );
}
