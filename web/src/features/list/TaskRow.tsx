import { CornerLeftUp, Pencil, Trash2, Undo2 } from 'lucide-react';
import { memo, useState } from 'react';
import { ProjectIcon } from '@/features/project/ProjectIcon';
import { SelectedMark } from '@/features/selection/Selected';
import { selectOnClick, selectOnLongPress } from '@/features/selection/selection';
import { prefetchOnHover, setCompleted, trashTask, useOpenTask } from '@/features/task/actions';
import { Badges, StatusIcon, TaskNumber } from '@/features/task/Badges';
import { nameOfColumn } from '@/features/task/columnName';
import { useT as useTaskT } from '@/features/task/locales';

import { IconButton } from '@/shared/ui/Button';
import { classes } from '@/shared/ui/classes';
import { Tick } from '@/shared/ui/Field';

import { Linked, mayHaveLinks } from '@/shared/ui/Linked';
import { columnsOf, restoreTask, type Task, useCanEdit, useKnownTask, useProject } from '@/shared/work';
import styles from './list.module.css';
import { useT } from './locales';
import { RenameField } from './RenameField';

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

interface Props {
  task: Task;
  showsProject: boolean;
  onTicked: (id: string) => void;
}

export const TaskRow = memo(function TaskRow({ task, showsProject, onTicked }: Props) {
  const t = useT();
  const taskT = useTaskT();
  const project = useProject(task.projectId);
  const column = columnsOf(project).find((other) => other._id === task.columnId);
  const parent = useKnownTask(task.parentId);
  const [isRenaming, setRenaming] = useState(false);
  const { _id, name, status } = task;
  const canEdit = useCanEdit(task.projectId);
  const isEditable = canEdit && !task.deletedAt;

  function complete(isCompleted: boolean) {
    onTicked(_id);
    setCompleted(task, isCompleted);
  }

  return (
    <div
      className={styles.row}
      {...prefetchOnHover(_id)}
      {...(canEdit && { ...selectOnClick(_id), ...selectOnLongPress(_id) })}
    >
      <SelectedMark id={_id} />
      <Tick
        aria-label={taskT('complete', { name })}
        disabled={!isEditable}
        checked={task.isCompleted}
        onChange={({ target }) => complete(target.checked)}
      />
      <div className={styles.summary}>
        {isRenaming ? <RenameField task={task} onClose={() => setRenaming(false)} /> : <Name task={task} />}
        <Badges task={task}>
          {column && column._id !== 'todo' && column._id !== 'done' && (
            <span className={styles.note}>
              <StatusIcon status={status} />
              {nameOfColumn(column)}
            </span>
          )}
          {parent && (
            <span className={styles.note}>
              <CornerLeftUp />
              <span className="visually-hidden">{taskT('field.parentId')} </span>
              <span className={styles.parent}>{parent.name}</span>
            </span>
          )}
          {showsProject && <TaskNumber task={task} />}
          {showsProject && project && (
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
