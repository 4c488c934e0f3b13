import { memo } from 'react';
import { Badges } from '@/features/task/Badges';
import { useTaskDrag } from '@/features/task/useTaskDrag';
import { classes } from '@/shared/ui/classes';
import type { Task } from '@/shared/work';
import styles from './board.module.css';
import { useDrag } from './drag';
import { useT } from './locales';

export const CardFace = memo(function CardFace({ task }: { task: Task }) {
  return (
    <>
      <span className={styles.name}>{task.name}</span>
      <Badges task={task} />
    </>
  );
});

const focusTaken = () => useDrag.setState({ focusId: undefined });

export const Card = memo(function Card({ task }: { task: Task }) {
  const wantsFocus = useDrag(({ focusId }) => focusId === task._id);
  const { props, isDragging } = useTaskDrag(task, useT()('card'), wantsFocus ? focusTaken : undefined);
  return (
    <div {...props} className={classes(styles.card, isDragging && styles.lifted)}>
      <CardFace task={task} />
    </div>
  );
});
