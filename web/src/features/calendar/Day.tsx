import { useDroppable } from '@dnd-kit/core';
import { Plus } from 'lucide-react';
import { memo } from 'react';
import { DraggableTask } from '@/features/task/DraggableTask';
import { useLanguage } from '@/shared/i18n';
import { formatDay, useToday } from '@/shared/time';
import { ColorDot } from '@/shared/ui/Avatar';
import { IconButton } from '@/shared/ui/Button';
import { classes } from '@/shared/ui/classes';
import { type Task, useCanEdit, useProject } from '@/shared/work';
import styles from './calendar.module.css';
import { useT } from './locales';

export function EntryFace({ task }: { task: Task }) {
  return (
    <div className={classes(styles.entry, task.isCompleted && styles.done)} title={task.name}>
      <ColorDot color={useProject(task.projectId)?.color} />
      <span>{task.name}</span>
    </div>
  );
}

const Entry = memo(function Entry({ task }: { task: Task }) {
  const t = useT();
  return (
    <DraggableTask task={task} roleDescription={t('task')}>
      <EntryFace task={task} />
    </DraggableTask>
  );
});

interface Props {
  day: string;
  tasks: Task[];
  isOutside: boolean;
  isTarget: boolean;
  onAdd: (day: string) => void;
}

/** More than these may not fit without scrolling. */
const ALWAYS_IN_VIEW = 2;

export function Day({ day, tasks, isOutside, isTarget, onAdd }: Props) {
  const t = useT();
  const language = useLanguage();
  const canEdit = useCanEdit(null);
  const isToday = useToday() === day;
  const { setNodeRef } = useDroppable({ id: day });
  const date = formatDay(day, language, { dateStyle: 'full' });
  return (
    <div
      ref={setNodeRef}
      role="group"
      aria-label={date}
      aria-current={isToday ? 'date' : undefined}
      className={classes(styles.day, isOutside && styles.outside, isTarget && styles.target)}
    >
      <div className={styles.head}>
        <time dateTime={day} data-weekday={formatDay(day, language, { weekday: 'short' })}>
          {Number(day.slice(8))}
        </time>
        {tasks.length > ALWAYS_IN_VIEW && <small>{t('count', { count: tasks.length })}</small>}
      </div>
      <div className={styles.entries}>
        {tasks.map((task) => (
          <Entry key={task._id} task={task} />
        ))}
      </div>
      {canEdit && (
        <IconButton
          icon={Plus}
          label={t('add', { date })}
          className={classes(styles.add, 'screen-only')}
          onClick={() => onAdd(day)}
        />
      )}
    </div>
  );
}
