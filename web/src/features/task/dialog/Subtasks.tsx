import { CornerLeftUp, Unlink } from 'lucide-react';
import { useState } from 'react';
import { QuickAdd } from '@/features/quickadd/QuickAdd';
import { IconButton } from '@/shared/ui/Button';
import { classes } from '@/shared/ui/classes';
import { Tick } from '@/shared/ui/Field';
import { type Task, updateTask, useTasksById, useWholeList } from '@/shared/work';
import { setCompleted } from '../actions';
import { Badges } from '../Badges';
import { useT } from '../locales';
import { offerUndo } from '../undo';
import styles from './dialog.module.css';
import { TaskOpener } from './TaskOpener';

/** The server's limit. */
const MOST_SUBTASKS = 500;

function Detach({ task: { _id, name, parentId } }: { task: Task }) {
  const t = useT();
  function detach() {
    updateTask(_id, { parentId: null });
    offerUndo(t('subtasks.detached', { name }), () => updateTask(_id, { parentId }));
  }
  return <IconButton icon={Unlink} label={t('subtasks.detach', { name })} onClick={detach} />;
}

export function Parent({ task, readOnly }: { task: Task; readOnly: boolean }) {
  const t = useT();
  const [parent] = useTasksById(task.parentId ? [task.parentId] : []);
  if (!parent) return null;
  return (
    <ul aria-label={t('field.parentId')} className={classes(styles.linked, styles.parent)}>
      <li>
        <CornerLeftUp />
        <TaskOpener task={parent} />
        {!readOnly && <Detach task={task} />}
      </li>
    </ul>
  );
}

export function Subtasks({ task, readOnly }: { task: Task; readOnly: boolean }) {
  const t = useT();
  const { tasks } = useWholeList({ filters: { parentId: task._id } }, MOST_SUBTASKS);
  // Without any, it is there because the user has asked to add one.
  const [wantsFocus] = useState(task.subtaskCount === 0);
  return (
    <section aria-label={t('subtasks.title')}>
      <h3>
        {t('subtasks.title')}{' '}
        {task.subtaskCount > 0 && (
          <small>
            {task.doneSubtaskCount}/{task.subtaskCount}
          </small>
        )}
      </h3>
      <ul className={styles.linked}>
        {tasks.map((subtask) => (
          <li key={subtask._id}>
            <Tick
              aria-label={t('complete', { name: subtask.name })}
              disabled={readOnly}
              checked={subtask.isCompleted}
              onChange={({ target }) => setCompleted(subtask, target.checked)}
            />
            <TaskOpener task={subtask} />
            <Badges task={subtask} />
            {!readOnly && <Detach task={subtask} />}
          </li>
        ))}
      </ul>
      {!readOnly && (
        <QuickAdd
          label={t('subtasks.add')}
          autoFocus={wantsFocus}
          defaults={{ projectId: task.projectId, parentId: task._id }}
          onAdded={() => true}
        />
      )}
    </section>
  );
}
