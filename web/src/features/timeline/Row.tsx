import { CalendarPlus, LocateFixed } from 'lucide-react';
import { memo } from 'react';
import { changeTask, useOpenTask } from '@/features/task/actions';
import { StatusIcon } from '@/features/task/Badges';
import { useLanguage } from '@/shared/i18n';
import { formatDay, useToday } from '@/shared/time';
import { IconButton } from '@/shared/ui/Button';
import type { Task } from '@/shared/work';
import type { Axis } from './axis';
import { Bar } from './Bar';
import { useT } from './locales';
import { spanOf } from './spans';
import styles from './timeline.module.css';

interface Props {
  task: Task;
  axis: Axis;
  canEdit: boolean;
  goTo: (day: string) => void;
}

/** A task without dates gets its due date from a click into its row. */
export const Row = memo(function Row({ task, axis, canEdit, goTo }: Props) {
  const t = useT();
  const language = useLanguage();
  const today = useToday();
  const open = useOpenTask();
  const span = spanOf(task);
  const { _id, name } = task;
  const schedule = (dueDate: string) =>
    changeTask(task, { dueDate }, t('moved', { name, when: formatDay(dueDate, language, { dateStyle: 'medium' }) }));

  return (
    <>
      <div className={styles.name}>
        <StatusIcon status={task.status} />
        <button title={name} className={styles.opener} onClick={() => open(_id)}>
          {name}
        </button>
        {span && <IconButton icon={LocateFixed} label={t('locate', { name })} onClick={() => goTo(span.first)} />}
        {!span && canEdit && (
          <IconButton icon={CalendarPlus} label={t('schedule', { name })} onClick={() => schedule(today)} />
        )}
      </div>
      {span ? (
        <div className={styles.track}>
          <Bar {...{ task, span, axis, canEdit }} />
        </div>
      ) : (
        canEdit && (
          <div
            aria-hidden
            title={t('clickToSchedule')}
            className={styles.undated}
            onClick={({ nativeEvent }) => schedule(axis.dayAt(nativeEvent.offsetX))}
          />
        )
      )}
    </>
  );
});
