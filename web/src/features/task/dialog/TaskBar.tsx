import { Copy, Trash2, X } from 'lucide-react';
import { WatchButton } from '@/features/notifications/WatchButton';
import { ProjectIcon } from '@/features/project/ProjectIcon';
import { showMessage } from '@/shared/api';
import { useMe } from '@/shared/session';
import { Button, IconButton } from '@/shared/ui/Button';
import { copyText } from '@/shared/ui/clipboard';
import { deleteTask, duplicateTask, restoreTask, type Task, useCanEdit, useProject } from '@/shared/work';
import { trashTask, useOpenTask } from '../actions';
import { MOST } from '../limits';
import { useT } from '../locales';
import { offerUndo } from '../undo';
import { saveTypedTexts } from '../useTextEdit';
import styles from './dialog.module.css';

function ShortAddress({ number }: { number: number }) {
  const t = useT();
  const address = `${location.origin}/t/${number}?org=${useMe().organization._id}`;
  async function copy() {
    const isCopied = await copyText(address);
    showMessage({ id: 'copied', type: 'info', text: isCopied ? t('linkCopied') : address });
  }
  return (
    <Button variant="quiet" title={t('copyLink')} onClick={() => void copy()}>
      #{number}
    </Button>
  );
}

/** Says where the task lives, and offers what can be done to it as a whole. */
export function TaskBar({ task, onClose }: { task?: Task; onClose: () => void }) {
  const t = useT();
  const open = useOpenTask();
  const project = useProject(task?.projectId);
  const canEdit = useCanEdit(task?.projectId) && task !== undefined;

  function duplicate({ _id, name }: Task) {
    saveTypedTexts();
    const marked = t('copyOf', { name });
    const copyId = duplicateTask(_id, marked.length > MOST.name ? name : marked);
    offerUndo(t('duplicated', { name }), () => deleteTask(copyId));
    open(copyId);
  }

  function trash(task: Task) {
    saveTypedTexts();
    trashTask(task);
    onClose();
  }

  return (
    <div className={styles.bar}>
      {project && <ProjectIcon project={project} />}
      <p>{task?.deletedAt ? t('inTrash') : task && (project?.name ?? t('inbox'))}</p>
      {task && task.number > 0 && <ShortAddress number={task.number} />}
      {task && !task.deletedAt && <WatchButton task={task} />}
      {canEdit && task.deletedAt && <Button onClick={() => restoreTask(task._id)}>{t('restore')}</Button>}
      {canEdit && !task.deletedAt && (
        <>
          <IconButton icon={Copy} label={t('duplicate')} onClick={() => duplicate(task)} />
          <IconButton icon={Trash2} label={t('delete')} onClick={() => trash(task)} />
        </>
      )}
      <IconButton icon={X} label={t('close')} onClick={onClose} />
    </div>
  );
}
