import { useDroppable } from '@dnd-kit/core';
import { memo } from 'react';
import { DraggableTask } from '@/features/task/DraggableTask';
import { useLanguage } from '@/shared/i18n';
import { formatDay, useToday } from '@/shared/time';
import { ColorDot } from '@/shared/ui/Avatar';
import { classes } from '@/shared/ui/classes';
import { type Task, useProject } from '@/shared/work';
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
}

export function Day({ day, tasks, isOutside, isTarget }: Props) {
  const language = useLanguage();
  const isToday = useToday() === day;
  const { setNodeRef } = useDroppable({ id: day });
  return (
    <div
      ref={setNodeRef}
      role="group"
      aria-label={formatDay(day, language, { dateStyle: 'full' })}
      aria-current={isToday ? 'date' : undefined}
      className={classes(styles.day, isOutside && styles.outside, isTarget && styles.target)}
    >
      <time dateTime={day} data-weekday={formatDay(day, language, { weekday: 'short' })}>
        {Number(day.slice(8))}
      </time>
      <div className={styles.entries}>
        {tasks.map((task) => (
          <Entry key={task._id} task={task} />
        ))}
      </div>
    </div>
  );
}
