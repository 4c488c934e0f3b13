import { removeFile, saveFile, type WaitingFile } from '@/shared/offline/files';
import { type Edit, type QueuedEdit, tasksNamedIn } from '@/shared/offline/model';
import { removeEdit } from '@/shared/offline/queue';
import { isDescriptionConflict } from '@/shared/offline/sender';
import { useMe } from '@/shared/session';
import { Button } from '@/shared/ui/Button';
import { Copyable } from '@/shared/ui/Copyable';
import { Dialog } from '@/shared/ui/Dialog';
import { Hint, Row, Stack } from '@/shared/ui/Layout';
import { saveBlob } from '@/shared/ui/save';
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

function RefusedEdit({ queued }: { queued: QueuedEdit }) {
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

function RefusedFile({ file }: { file: WaitingFile }) {
  const t = useT();
  return (
    <Stack role="listitem" className={styles.refused}>
      <div>
        <h3>{t('file', { name: file.name })}</h3>
        <Hint>{file.refusal}</Hint>
      </div>
      <Row end>
        <Button onClick={() => saveBlob(file.content, file.name)}>{t('saveCopy')}</Button>
        <Button onClick={() => void saveFile({ ...file, refusal: undefined })}>{t('retry')}</Button>
        <Button variant="danger" onClick={() => void removeFile(file.id)}>
          {t('discard')}
        </Button>
      </Row>
    </Stack>
  );
}

interface Props {
  edits: QueuedEdit[];
  files: WaitingFile[];
  onClose: () => void;
}

export default function RefusedEditsDialog({ edits, files, onClose }: Props) {
  const t = useT();
  return (
    <Dialog title={t('title')} shape="medium" onClose={onClose}>
      <Stack>
        <Hint>{t('intro')}</Hint>
        <Stack role="list">
          {edits.map((queued) => (
            <RefusedEdit key={queued.id} queued={queued} />
          ))}
          {files.map((file) => (
            <RefusedFile key={file.id} file={file} />
          ))}
        </Stack>
      </Stack>
    </Dialog>
  );
}
