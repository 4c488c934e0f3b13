import { File as FileIcon, Image, ImageOff, Paperclip, Trash2, X } from 'lucide-react';
import { useState } from 'react';
// Now, since a file may be attached once the network is gone.
import '@/shared/offline/fileSender';
import { useLanguage } from '@/shared/i18n';
import { removeFile, useFiles, type WaitingFile } from '@/shared/offline/files';
import { isImage } from '@/shared/offline/images';
import { Button, IconButton } from '@/shared/ui/Button';
import { ConfirmDialog } from '@/shared/ui/Dialog';
import { type Attachment, attachFile, deleteAttachment, type Task, updateTask, useWaitingFiles } from '@/shared/work';
import { download, formatSize, pickFiles } from './actions';
import styles from './files.module.css';
import { useT } from './locales';
import { useImage } from './useImage';
import { Viewer } from './Viewer';

export function AttachButton({ taskId }: { taskId: string }) {
  const t = useT();
  return (
    <Button
      variant="quiet"
      icon={Paperclip}
      onClick={() => pickFiles((files) => files.forEach((file) => attachFile(taskId, file)))}
    >
      {t('attach')}
    </Button>
  );
}

function Thumbnail({ id }: { id: string }) {
  const src = useImage(id);
  return src ? <img src={src} alt="" /> : <Image />;
}

function Stored({ task, file, readOnly }: { task: Task; file: Attachment; readOnly: boolean }) {
  const t = useT();
  const language = useLanguage();
  const [opened, setOpened] = useState<'viewer' | 'question'>();
  const { _id, name } = file;
  const isCover = task.coverId === _id;
  const shows = isImage(file.contentType);
  const close = () => setOpened(undefined);
  return (
    <li>
      <button className={styles.file} onClick={() => (shows ? setOpened('viewer') : download(_id, name))}>
        <span className={styles.picture}>{shows ? <Thumbnail id={_id} /> : <FileIcon />}</span>
        <span className={styles.text}>
          <span>{name}</span>
          <small>{[formatSize(file.size, language), isCover && t('cover')].filter(Boolean).join(' · ')}</small>
        </span>
      </button>
      {!readOnly && shows && (
        <IconButton
          icon={isCover ? ImageOff : Image}
          label={t(isCover ? 'removeCover' : 'makeCover', { name })}
          onClick={() => updateTask(task._id, { coverId: isCover ? null : _id })}
        />
      )}
      {!readOnly && <IconButton icon={Trash2} label={t('delete', { name })} onClick={() => setOpened('question')} />}
      {opened === 'viewer' && (
        <Viewer images={task.attachments.filter((other) => isImage(other.contentType))} first={file} onClose={close} />
      )}
      {opened === 'question' && (
        <ConfirmDialog
          title={t('question.title', { name })}
          text={t('question.text')}
          confirm={t('question.confirm')}
          onConfirm={() => deleteAttachment(task._id, _id)}
          onClose={close}
        />
      )}
    </li>
  );
}

function Waiting({ file: { id, name, refusal } }: { file: WaitingFile }) {
  const t = useT();
  const share = useFiles(({ sending }) => (sending?.id === id ? sending.share : undefined));
  return (
    <li>
      <span className={styles.file}>
        <span className={styles.picture}>
          <FileIcon />
        </span>
        <span className={styles.text}>
          <span>{name}</span>
          {refusal ? (
            <small role="alert">{refusal}</small>
          ) : share === undefined ? (
            <small>{t('waiting')}</small>
          ) : (
            <progress aria-label={t('sending', { name })} value={share} />
          )}
        </span>
      </span>
      <IconButton icon={X} label={t('cancel', { name })} onClick={() => void removeFile(id)} />
    </li>
  );
}

/** Shown once the task has a file. */
export function Files({ task, readOnly }: { task: Task; readOnly: boolean }) {
  const t = useT();
  const waiting = useWaitingFiles(task._id).filter(({ id }) => !task.attachments.some(({ _id }) => _id === id));
  if (task.attachments.length + waiting.length === 0) return null;
  return (
    <section aria-label={t('title')}>
      <h3>{t('title')}</h3>
      <ul className={styles.files}>
        {task.attachments.map((file) => (
          <Stored key={file._id} task={task} file={file} readOnly={readOnly} />
        ))}
        {waiting.map((file) => (
          <Waiting key={file.id} file={file} />
        ))}
      </ul>
    </section>
  );
}
