import { Pencil, Trash2, Undo2 } from 'lucide-react';
import { memo, useState } from 'react';
import { prefetchOnHover, trashTask, useOpenTask } from '@/features/task/actions';
import { Badges, StatusIcon } from '@/features/task/Badges';
import { MOST } from '@/features/task/choices';
import { useT as useTaskT } from '@/features/task/locales';
import { showMessage } from '@/shared/api';
import { useCanEdit } from '@/shared/session';
import { ColorDot } from '@/shared/ui/Avatar';
import { IconButton } from '@/shared/ui/Button';
import { Input, Tick } from '@/shared/ui/Field';
import { isEnter } from '@/shared/ui/keyboard';
import { restoreTask, type Task, updateTask, useProject } from '@/shared/work';
import styles from './list.module.css';
import { useT } from './locales';

interface Props {
  task: Task;
  showsProject: boolean;
  /** The row leaves the list when its task is completed, so a message offers the way back. */
  hidesDone: boolean;
}

export const TaskRow = memo(function TaskRow({ task, showsProject, hidesDone }: Props) {
  const t = useT();
  const taskT = useTaskT();
  const open = useOpenTask();
  const project = useProject(showsProject ? task.project?._id : undefined);
  const [renamedFrom, setRenamedFrom] = useState<string>();
  const { _id, name, status } = task;
  const canEdit = useCanEdit();
  const isEditable = canEdit && !task.deletedAt;

  function complete(isCompleted: boolean) {
    updateTask(_id, { isCompleted });
    const action = { label: taskT('undo'), run: () => updateTask(_id, { status }) };
    if (hidesDone) showMessage({ id: 'completed', type: 'success', text: t('completed', { name }), action });
  }

  function rename(typed: string) {
    if (typed && typed !== renamedFrom) updateTask(_id, { name: typed });
    setRenamedFrom(undefined);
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
        {renamedFrom === undefined ? (
          <button className={styles.name} onClick={() => open(_id)}>
            {name}
          </button>
        ) : (
          <Input
            aria-label={taskT('field.name')}
            autoFocus
            maxLength={MOST.name}
            defaultValue={renamedFrom}
            onBlur={({ target }) => rename(target.value.trim())}
            onKeyDown={(event) => {
              if (event.key === 'Escape') event.currentTarget.value = renamedFrom;
              if (event.key === 'Escape' || isEnter(event)) event.currentTarget.blur();
            }}
          />
        )}
        <Badges task={task}>
          {(status === 'in_progress' || status === 'review') && (
            <span className={styles.note}>
              <StatusIcon status={status} />
              {taskT(`status.${status}`)}
            </span>
          )}
          {project && (
            <span className={styles.note}>
              <ColorDot color={project.color} />
              {project.name}
            </span>
          )}
        </Badges>
      </div>
      {isEditable && (
        <div className={styles.actions}>
          <IconButton icon={Pencil} label={t('rename', { name })} onClick={() => setRenamedFrom(name)} />
          <IconButton icon={Trash2} label={t('delete', { name })} onClick={() => trashTask(task)} />
        </div>
      )}
      {canEdit && task.deletedAt && (
        <IconButton icon={Undo2} label={t('restore', { name })} onClick={() => restoreTask(_id)} />
      )}
    </div>
  );
});
