import { Pencil, Trash2, Undo2 } from 'lucide-react';
import { memo, useState } from 'react';
import { prefetchOnHover, trashTask, useOpenTask } from '@/features/task/actions';
import { Badges, StatusIcon } from '@/features/task/Badges';
import { MOST } from '@/features/task/choices';
import { useT as useTaskT } from '@/features/task/locales';
import { useTextEdit } from '@/features/task/useTextEdit';
import { showMessage } from '@/shared/api';
import { useCanEdit } from '@/shared/session';
import { ColorDot } from '@/shared/ui/Avatar';
import { IconButton } from '@/shared/ui/Button';
import { Input, Tick } from '@/shared/ui/Field';
import { isEnter } from '@/shared/ui/keyboard';
import { restoreTask, type Task, updateTask, useProject } from '@/shared/work';
import styles from './list.module.css';
import { useT } from './locales';

function RenameField({ task: { _id, name }, onClose }: { task: Task; onClose: () => void }) {
  const edit = useTextEdit(`${_id}.name`, name, (typed) => typed.trim() && updateTask(_id, { name: typed.trim() }));

  function close(finish: () => void) {
    finish();
    onClose();
  }

  return (
    <Input
      aria-label={useTaskT()('field.name')}
      autoFocus
      maxLength={MOST.name}
      {...edit.field}
      onBlur={() => close(edit.commit)}
      onKeyDown={(event) => {
        if (event.key === 'Escape') close(edit.cancel);
        if (isEnter(event)) close(edit.commit);
      }}
    />
  );
}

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
  const project = useProject(showsProject ? task.projectId : undefined);
  const [isRenaming, setRenaming] = useState(false);
  const { _id, name, status } = task;
  const canEdit = useCanEdit();
  const isEditable = canEdit && !task.deletedAt;

  function complete(isCompleted: boolean) {
    updateTask(_id, { isCompleted });
    const action = { label: taskT('undo'), run: () => updateTask(_id, { status }) };
    if (hidesDone) showMessage({ id: 'completed', type: 'success', text: t('completed', { name }), action });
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
        {!isRenaming ? (
          <button className={styles.name} onClick={() => open(_id)}>
            {name}
          </button>
        ) : (
          <RenameField task={task} onClose={() => setRenaming(false)} />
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
