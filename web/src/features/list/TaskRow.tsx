import { Pencil, Trash2, Undo2 } from 'lucide-react';
import { memo, useState } from 'react';
import { ProjectIcon } from '@/features/project/ProjectIcon';
import { prefetchOnHover, setCompleted, trashTask, useOpenTask } from '@/features/task/actions';
import { Badges, StatusIcon } from '@/features/task/Badges';
import { fits, MOST } from '@/features/task/limits';
import { useT as useTaskT } from '@/features/task/locales';
import { useTextEdit } from '@/features/task/useTextEdit';
import { IconButton } from '@/shared/ui/Button';
import { classes } from '@/shared/ui/classes';
import { Input, Tick } from '@/shared/ui/Field';
import { isEnter } from '@/shared/ui/keyboard';
import { Linked, mayHaveLinks } from '@/shared/ui/Linked';
import { restoreTask, type Task, updateTask, useCanEdit, useProject } from '@/shared/work';
import styles from './list.module.css';
import { useT } from './locales';

function Name({ task: { _id, name } }: { task: Task }) {
  const open = useOpenTask();
  if (!mayHaveLinks(name)) {
    return (
      <button className={styles.name} onClick={() => open(_id)}>
        {name}
      </button>
    );
  }
  // A button can hold no link.
  return (
    <>
      <button aria-label={name} className={styles.opener} onClick={() => open(_id)} />
      <span className={styles.name}>
        <Linked text={name} />
      </span>
    </>
  );
}

function RenameField({ task: { _id, name }, onClose }: { task: Task; onClose: () => void }) {
  const save = (typed: string) => typed.trim() && updateTask(_id, { name: typed.trim() });
  const edit = useTextEdit(`${_id}.name`, name, save, (typed) => fits(typed, MOST.name));
  const finish = () => edit.commit() && onClose();

  return (
    <Input
      aria-label={useTaskT()('field.name')}
      autoFocus
      {...edit.field}
      onBlur={finish}
      onKeyDown={(event) => {
        if (isEnter(event)) finish();
        if (event.key !== 'Escape') return;
        edit.cancel();
        onClose();
      }}
    />
  );
}

interface Props {
  task: Task;
  showsProject: boolean;
  onTicked: (id: string) => void;
}

export const TaskRow = memo(function TaskRow({ task, showsProject, onTicked }: Props) {
  const t = useT();
  const taskT = useTaskT();
  const project = useProject(showsProject ? task.projectId : undefined);
  const [isRenaming, setRenaming] = useState(false);
  const { _id, name, status } = task;
  const canEdit = useCanEdit(task.projectId);
  const isEditable = canEdit && !task.deletedAt;

  function complete(isCompleted: boolean) {
    onTicked(_id);
    setCompleted(task, isCompleted);
  }

  return (
    <div className={styles.row} {...prefetchOnHover(_id)}>
      <Tick
        aria-label={taskT('complete', { name })}
        disabled={!isEditable}
        checked={task.isCompleted}
        onChange={({ target }) => complete(target.checked)}
      />
      <div className={styles.summary}>
        {isRenaming ? <RenameField task={task} onClose={() => setRenaming(false)} /> : <Name task={task} />}
        <Badges task={task}>
          {(status === 'in_progress' || status === 'review') && (
            <span className={styles.note}>
              <StatusIcon status={status} />
              {taskT(`status.${status}`)}
            </span>
          )}
          {project && (
            <span className={styles.note}>
              <ProjectIcon project={project} />
              <span>{project.name}</span>
            </span>
          )}
        </Badges>
      </div>
      {isEditable && (
        <div className={classes(styles.actions, 'screen-only')}>
          <IconButton icon={Pencil} label={t('rename', { name })} onClick={() => setRenaming(true)} />
          <IconButton icon={Trash2} label={t('delete', { name })} onClick={() => trashTask(task)} />
        </div>
      )}
      {canEdit && task.deletedAt && (
        <IconButton icon={Undo2} label={t('restore', { name })} onClick={() => restoreTask(_id)} />
      )}
    </div>
  );
});
