import { SearchX } from 'lucide-react';
import { FileDrop } from '@/features/files/FileDrop';
import { useMarkRead } from '@/features/notifications/read';
import { UnlessRefused } from '@/features/sync/UnlessRefused';
import { LookElsewhere } from '@/features/team/switching/LookElsewhere';
import { Dialog } from '@/shared/ui/Dialog';
import { Tick } from '@/shared/ui/Field';
import { Linked, mayHaveLinks } from '@/shared/ui/Linked';
import { EmptyState, LoadFailed, Loading } from '@/shared/ui/State';
import { updateTask, useCanEdit, useTask } from '@/shared/work';
import { setCompleted } from '../actions';
import { useT } from '../locales';
import { ActivityLog } from './ActivityLog';
import { Checklist } from './Checklist';
import { Comments, UnpostedComment } from './Comments';
import { Connections } from './Connections';
import { Description } from './Description';
import styles from './dialog.module.css';
import { LineEditor } from './editors';
import { Properties } from './Properties';
import { Parent } from './Subtasks';
import { TaskBar } from './TaskBar';

export default function TaskDialog({ id, onClose }: { id: string; onClose: () => void }) {
  const t = useT();
  const { task, comments, activity, isLoading, error } = useTask(id);

  useMarkRead(id);
  const canEdit = useCanEdit(task?.projectId);
  const readOnly = !canEdit || Boolean(task?.deletedAt);

  return (
    <Dialog title={task?.name ?? t('missing.title')} shape="large" bare onClose={onClose}>
      <TaskBar task={task} onClose={onClose} />
      {task && !readOnly && <FileDrop taskId={id} />}
      {!isLoading && (!task || readOnly) && <UnpostedComment taskId={id} />}
      {isLoading && <Loading />}
      {error && <LoadFailed message={error.message} />}
      {!task && !isLoading && !error && (
        <UnlessRefused id={id}>
          <LookElsewhere taskId={id}>
            <EmptyState icon={SearchX} title={t('missing.title')} text={t('missing.text')} />
          </LookElsewhere>
        </UnlessRefused>
      )}
      {task && (
        <div className={styles.body}>
          <div className={styles.heading}>
            <Parent task={task} readOnly={readOnly} />
            <Tick
              aria-label={t('complete', { name: task.name })}
              disabled={readOnly}
              checked={task.isCompleted}
              onChange={({ target }) => setCompleted(task, target.checked)}
            />
            <LineEditor
              aria-label={t('field.name')}
              className={styles.name}
              readOnly={readOnly}
              draftName={`${id}.name`}
              text={task.name}
              onSave={(name) => updateTask(id, { name })}
            />
            {mayHaveLinks(task.name) && (
              <p className={styles.links}>
                <Linked text={task.name} onlyLinks />
              </p>
            )}
          </div>
          <Properties task={task} readOnly={readOnly} />
          <div className={styles.content}>
            <Description task={task} readOnly={readOnly} />
            <Checklist task={task} readOnly={readOnly} />
            <Connections task={task} readOnly={readOnly} />
            <Comments task={task} comments={comments} readOnly={readOnly} />
            <ActivityLog task={task} activity={activity} />
          </div>
        </div>
      )}
    </Dialog>
  );
}
