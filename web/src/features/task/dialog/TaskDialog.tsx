import { SearchX, Trash2, X } from 'lucide-react';
import { ProjectIcon } from '@/features/project/ProjectIcon';
import { LookElsewhere } from '@/features/team/LookElsewhere';
import { Button, IconButton } from '@/shared/ui/Button';
import { Dialog } from '@/shared/ui/Dialog';
import { Tick } from '@/shared/ui/Field';
import { Linked, mayHaveLinks } from '@/shared/ui/Linked';
import { EmptyState, LoadFailed, Loading } from '@/shared/ui/State';
import { restoreTask, updateTask, useCanEdit, useProject, useTask } from '@/shared/work';
import { setCompleted, trashTask } from '../actions';
import { useT } from '../locales';
import { ActivityLog } from './ActivityLog';
import { Checklist } from './Checklist';
import { Comments } from './Comments';
import { Description } from './Description';
import styles from './dialog.module.css';
import { LineEditor } from './editors';
import { Properties } from './Properties';

export default function TaskDialog({ id, onClose }: { id: string; onClose: () => void }) {
  const t = useT();
  const { task, comments, activity, isLoading, error } = useTask(id);
  const project = useProject(task?.projectId);
  const canEdit = useCanEdit(task?.projectId);
  const isTrashed = Boolean(task?.deletedAt);
  const readOnly = !canEdit || isTrashed;

  return (
    <Dialog title={task?.name ?? t('missing.title')} shape="large" bare onClose={onClose}>
      <div className={styles.bar}>
        {project && <ProjectIcon project={project} />}
        <p>{isTrashed ? t('inTrash') : task && (project?.name ?? t('inbox'))}</p>
        {isTrashed && canEdit && <Button onClick={() => restoreTask(id)}>{t('restore')}</Button>}
        {task && !readOnly && (
          <IconButton
            icon={Trash2}
            label={t('delete')}
            onClick={() => {
              (document.activeElement as HTMLElement).blur();
              trashTask(task);
              onClose();
            }}
          />
        )}
        <IconButton icon={X} label={t('close')} onClick={onClose} />
      </div>
      {isLoading && <Loading />}
      {error && <LoadFailed message={error.message} />}
      {!task && !isLoading && !error && (
        <LookElsewhere taskId={id}>
          <EmptyState icon={SearchX} title={t('missing.title')} text={t('missing.text')} />
        </LookElsewhere>
      )}
      {task && (
        <div className={styles.body}>
          <div className={styles.heading}>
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
            <Comments taskId={id} comments={comments} readOnly={readOnly} />
            <ActivityLog activity={activity} />
          </div>
        </div>
      )}
    </Dialog>
  );
}
