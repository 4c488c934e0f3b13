import { useDroppable } from '@dnd-kit/core';
import { useEffect, useLayoutEffect } from 'react';
import { PrintNote } from '@/features/list/PrintNote';
import { useVirtualList } from '@/features/list/useVirtualList';
import { selectOnClick, useSelectable } from '@/features/selection/selection';
import { Hint } from '@/shared/ui/Layout';
import { Loading } from '@/shared/ui/State';
import { type Task, type TaskList, useCanEdit } from '@/shared/work';
import styles from './board.module.css';
import { Card } from './Card';
import { cells, inLane, type Lane, useDrag } from './drag';
import type { BoardColumn } from './useColumns';

const CARD_HEIGHT = 72;
const NO_TASKS: Task[] = [];

interface Props extends BoardColumn {
  list: TaskList;
  lane?: Lane;
  /** The lane's place, from the top. */
  y?: number;
}

/** The cards of a column, or of its part in a lane. A collapsed column shows none, but still takes them. */
export function Cards({ project, column, x, isCollapsed, list, lane, y = 0 }: Props) {
  const cellId = inLane(column._id, lane?.id);
  const canEdit = useCanEdit(project._id);
  const keptId = useDrag(({ task, focus }) => task?._id ?? focus?.taskId);
  const shown = isCollapsed ? { ...list, tasks: NO_TASKS, hasMore: false } : list;
  const { scroller, rows, height, reveal } = useVirtualList(shown, CARD_HEIGHT, keptId);
  useSelectable(shown);

  // The list is the drop target, because the library scrolls whatever lies around that.
  const { node, setNodeRef } = useDroppable({ id: cellId });
  useLayoutEffect(() => {
    function countAbove(y: number) {
      const offset = y - (node.current?.getBoundingClientRect().top ?? 0);
      const last = rows.findLast(({ start, end }) => (start + end) / 2 < offset);
      return last ? last.props['data-index'] + 1 : 0;
    }
    cells.set(cellId, { column, lane, x, y, tasks: shown.tasks, countAbove, reveal });
    return () => void cells.delete(cellId);
  });

  const slot = useDrag((drag) => (drag.slot?.cellId === cellId ? drag.slot : undefined));
  const lineAt = slot && (slot.above ? rows.find(({ task }) => task._id === slot.above?._id)?.end : 0);
  useEffect(() => {
    if (slot && useDrag.getState().input === 'keyboard')
      node.current?.closest('[data-cell]')?.scrollIntoView({ inline: 'nearest', block: 'nearest' });
  }, [slot, node]);

  return (
    <div ref={scroller} className={styles.scroller}>
      {lineAt !== undefined && <div className={styles.line} style={{ translate: `0 ${lineAt}px` }} />}
      <ul ref={setNodeRef} className={styles.cards} style={{ height }}>
        {rows.map(({ task, props }) => (
          <li key={task._id} {...props} {...(canEdit && selectOnClick(task._id))}>
            <Card task={task} laneId={lane?.id} />
          </li>
        ))}
      </ul>
      <PrintNote list={shown} />
      {!lane && list.isLoading && <Loading />}
      {!lane && list.error && <Hint>{list.error.message}</Hint>}
    </div>
  );
}
