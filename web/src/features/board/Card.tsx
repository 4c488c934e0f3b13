import { memo } from 'react';
import { Badges } from '@/features/task/Badges';
import { DraggableTask } from '@/features/task/DraggableTask';
import { Linked, mayHaveLinks } from '@/shared/ui/Linked';
import type { Task } from '@/shared/work';
import styles from './board.module.css';
import { useDrag } from './drag';
import { useT } from './locales';

export const CardFace = memo(function CardFace({ task }: { task: Task }) {
  return (
    <>
      <span className={styles.name}>
        <Linked text={task.name} />
      </span>
      <Badges task={task} />
    </>
  );
});

const focusTaken = () => useDrag.setState({ focusId: undefined });

export const Card = memo(function Card({ task }: { task: Task }) {
  const wantsFocus = useDrag(({ focusId }) => focusId === task._id);
  const t = useT();
  return (
    <DraggableTask
      task={task}
      roleDescription={t('card')}
      className={styles.card}
      holdsLinks={mayHaveLinks(task.name)}
      onFocusTaken={wantsFocus ? focusTaken : undefined}
    >
      <CardFace task={task} />
    </DraggableTask>
  );
});
