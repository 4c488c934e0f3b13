import { DndContext, DragOverlay } from '@dnd-kit/core';
import { useEffect } from 'react';
import { STATUSES } from '@/features/task/choices';
import { useT as useTaskT } from '@/features/task/locales';
import { classes } from '@/shared/ui/classes';
import { NO_ANNOUNCEMENTS, useDragSensors } from '@/shared/ui/dragging';
import type { Task } from '@/shared/work';
import styles from './board.module.css';
import { CardFace } from './Card';
import { Column } from './Column';
import { aimAt, cancel, drop, lift, type Slot, slotUnderPointer, step, useDrag } from './drag';
import { useT } from './locales';

/** The card under the pointer, and its place in words. */
function DragFeedback() {
  const t = useT();
  const taskT = useTaskT();
  const { task, slot, isByKeyboard } = useDrag();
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
  useEffect(() => cancel, []);

  return (
    <DndContext
      sensors={sensors}
      collisionDetection={slotUnderPointer}
      autoScroll={{ enabled: !isByKeyboard, threshold: { x: 0.12, y: 0.1 }, layoutShiftCompensation: false }}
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
      <div className={styles.board}>
        {STATUSES.map((status) => (
          <Column key={status} projectId={projectId} status={status} />
        ))}
      </div>
      <DragFeedback />
    </DndContext>
  );
}
