import { CornerLeftUp } from 'lucide-react';
import { memo } from 'react';
import { SelectedMark } from '@/features/selection/Selected';
import { Badges, TaskNumber } from '@/features/task/Badges';
import { DraggableTask } from '@/features/task/DraggableTask';
import { useT as useTaskT } from '@/features/task/locales';
import { Linked, mayHaveLinks } from '@/shared/ui/Linked';
import { type Task, useKnownTask } from '@/shared/work';
import styles from './card.module.css';
import { Cover } from './Cover';
import { inLane, useDrag } from './drag';
import { useT } from './locales';

export const CardFace = memo(function CardFace({ task }: { task: Task }) {
  const t = useTaskT();
  const parent = useKnownTask(task.parentId);
  return (
    <>
      <span className={styles.name}>
        <TaskNumber task={task} />
        <Linked text={task.name} />
      </span>
      {parent && (
        <span className={styles.parent}>
          <CornerLeftUp />
          <span className="visually-hidden">{t('field.parentId')} </span>
          <span>{parent.name}</span>
        </span>
      )}
      <Badges task={task} />
      {task.coverId && <Cover id={task.coverId} />}
    </>
  );
});

const focusTaken = () => useDrag.setState({ focus: undefined });

export const Card = memo(function Card({ task, laneId }: { task: Task; laneId?: string }) {
  const wantsFocus = useDrag(
    ({ focus }) => focus?.taskId === task._id && focus.cellId === inLane(task.columnId, laneId),
  );
  const t = useT();
  return (
    <DraggableTask
      task={task}
      laneId={laneId}
      roleDescription={t('card')}
      className={styles.card}
      holdsLinks={mayHaveLinks(task.name)}
      onFocusTaken={wantsFocus ? focusTaken : undefined}
    >
      <CardFace task={task} />
      <SelectedMark id={task._id} />
    </DraggableTask>
  );
});
