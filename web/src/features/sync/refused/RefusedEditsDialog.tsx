import { removeFile, saveFile, type WaitingFile } from '@/shared/offline/files';
import type { QueuedEdit } from '@/shared/offline/model';
import { Button } from '@/shared/ui/Button';
import { Dialog } from '@/shared/ui/Dialog';
import { Hint, Row, Stack } from '@/shared/ui/Layout';
import { saveBlob } from '@/shared/ui/save';
import { useT } from './locales';
import { RefusedEdit } from './RefusedEdit';
import styles from '../sync.module.css';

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
