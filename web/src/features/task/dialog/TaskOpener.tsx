import type { Task } from '@/shared/work';
import { useOpenTask } from '../actions';
import { TaskNumber } from '../Badges';
import styles from './dialog.module.css';

/** Another task's name, which opens it in place of this one. */
export function TaskOpener({ task }: { task: Task }) {
  const open = useOpenTask();
  return (
    <button className={styles.opener} data-done={task.isCompleted || undefined} onClick={() => open(task._id)}>
      <span>{task.name}</span>
      <TaskNumber task={task} />
    </button>
  );
}
