import { DndContext, DragOverlay } from '@dnd-kit/core';
import { type RefObject, useEffect, useRef } from 'react';
import { STATUSES } from '@/features/task/statuses';
import { useT as useTaskT } from '@/features/task/locales';
import { classes } from '@/shared/ui/classes';
import { NO_ANNOUNCEMENTS, useDragSensors } from '@/shared/ui/dragging';
import type { Task } from '@/shared/work';
import styles from './board.module.css';
import { CardFace } from './Card';
import { Column } from './Column';
import { aimAt, cancel, drop, lift, type Slot, slotUnderPointer, step, useDrag } from './drag';
import { useT } from './locales';
import { useEdgePaging } from './useEdgePaging';

/** The card under the pointer, and its place in words. */
function DragFeedback({ board }: { board: RefObject<HTMLElement | null> }) {
  const t = useT();
  const taskT = useTaskT();
  const { task, slot, isByKeyboard } = useDrag();
  useEdgePaging(board, Boolean(task) && !isByKeyboard);
  return (
    <>
      <DragOverlay dropAnimation={null}>
        {task && !isByKeyboard && (
          <div className={classes(styles.card, styles.carried)}>
            <CardFace task={task} />
          </div>
        )}
      </DragOverlay>
      <p aria-live="assertive" className="visually-hidden">
        {task &&
          slot &&
          t(slot.above ? 'below' : 'atTop', {
            name: task.name,
            column: taskT(`status.${slot.status}`),
            above: slot.above?.name,
          })}
      </p>
    </>
  );
}

export function Board({ projectId }: { projectId: string }) {
  const t = useT();
  const sensors = useDragSensors(step);
  const isByKeyboard = useDrag((drag) => drag.isByKeyboard);
  const board = useRef<HTMLDivElement>(null);
  useEffect(() => cancel, []);

  return (
    <DndContext
      sensors={sensors}
      collisionDetection={slotUnderPointer}
      autoScroll={{
        enabled: !isByKeyboard,
        canScroll: (element) => element !== board.current,
        threshold: { x: 0, y: 0.1 },
        layoutShiftCompensation: false,
      }}
      accessibility={{
        announcements: NO_ANNOUNCEMENTS,
        restoreFocus: false,
        screenReaderInstructions: { draggable: t('instructions') },
      }}
      onDragStart={({ active, activatorEvent }) =>
        lift(active.data.current?.task as Task, activatorEvent instanceof KeyboardEvent)
      }
      onDragMove={({ collisions }) =>
        !useDrag.getState().isByKeyboard && aimAt(collisions?.[0]?.data?.slot as Slot | undefined)
      }
      onDragEnd={drop}
      onDragCancel={cancel}
    >
      <div ref={board} className={styles.board}>
        {STATUSES.map((status) => (
          <Column key={status} projectId={projectId} status={status} />
        ))}
      </div>
      <DragFeedback board={board} />
    </DndContext>
  );
}
