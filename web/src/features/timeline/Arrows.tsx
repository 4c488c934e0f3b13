import { useMemo } from 'react';
import { type Task, useLinks } from '@/shared/work';
import { type Axis, ROW_HEIGHT } from './axis';
import { spanOf } from './spans';
import styles from './timeline.module.css';

/** How far an arrow runs straight before it turns. */
const LEAD_PX = 10;

interface Props {
  /** In the order of the rows. */
  tasks: Task[];
  axis: Axis;
  /** The rows that are in view. Only arrows that begin or end in them are drawn. */
  shownIds: ReadonlySet<string>;
}

/** From the end of each task that blocks to the start of the one that waits. It is red if that one starts too early. */
export function Arrows({ tasks, axis, shownIds }: Props) {
  const links = useLinks();
  const bars = useMemo(
    () => new Map(tasks.map((task, row) => [task._id, { span: spanOf(task), y: (row + 0.5) * ROW_HEIGHT }])),
    [tasks],
  );

  const arrows = links.flatMap(({ kind, taskId, otherId }) => {
    if (kind !== 'blocks' || !(shownIds.has(taskId) || shownIds.has(otherId))) return [];
    const [from, to] = [bars.get(taskId), bars.get(otherId)];
    if (!from?.span || !to?.span) return [];
    const [start, end] = [axis.xOf(from.span.last) + axis.dayWidth, axis.xOf(to.span.first)];
    // It leaves along the gap between two rows, which is free of bars and names.
    const gap = from.y + (Math.sign(to.y - from.y) * ROW_HEIGHT) / 2;
    const line = `M${start} ${from.y} h4 V${gap} H${end - LEAD_PX} V${to.y} H${end - 1}`;
    const head = 'm-4 -4 l4 4 l-4 4';
    return (
      <path
        key={`${taskId} ${otherId}`}
        d={`${line} ${head}`}
        className={to.span.first < from.span.last ? styles.tooEarly : undefined}
      />
    );
  });

  return (
    <svg aria-hidden className={styles.arrows} width={axis.width} height={tasks.length * ROW_HEIGHT}>
      {arrows}
    </svg>
  );
}
