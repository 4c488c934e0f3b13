import { DndContext, DragOverlay } from '@dnd-kit/core';
import { lazy, type ReactNode, type RefObject, useEffect, useRef } from 'react';
import { nameOfColumn } from '@/features/task/columnName';
import { classes } from '@/shared/ui/classes';
import { NO_ANNOUNCEMENTS, useDragSensors } from '@/shared/ui/dragging';
import type { Project, Task } from '@/shared/work';
import styles from './board.module.css';
import { CardFace } from './Card';
import cardStyles from './card.module.css';
import { Column } from './Column';
import { EditColumn } from './ColumnHeader';
import { aimAt, cancel, cells, drop, lift, type Slot, slotUnderPointer, step, useDrag } from './drag';
import type { Grouping } from './LanePicker';
import { useT } from './locales';
import { useColumns } from './useColumns';
import { useEdgePaging } from './useEdgePaging';

const Lanes = lazy(() => import('./lanes/Lanes'));

/** A finger that has moved less than this has only pressed. */
const STILL_PX = 10;

/** The card under the pointer, and its place in words. */
function DragFeedback({ board }: { board: RefObject<HTMLElement | null> }) {
  const t = useT();
  const { task, slot, input } = useDrag();
  const isCarried = task !== undefined && input !== 'keyboard';
  useEdgePaging(board, isCarried);
  const cell = slot && cells.get(slot.cellId);
  return (
    <>
      <DragOverlay dropAnimation={null}>
        {isCarried && (
          <div className={classes(cardStyles.card, cardStyles.carried)}>
            <CardFace task={task} />
          </div>
        )}
      </DragOverlay>
      <p aria-live="assertive" className="visually-hidden">
        {task &&
          cell &&
          t(slot.above ? 'below' : 'atTop', {
            name: task.name,
            column: [nameOfColumn(cell.column), cell.lane?.title].filter(Boolean).join(', '),
            above: slot.above?.name,
          })}
      </p>
    </>
  );
}

/** The scrolling surface on which cards can be dragged. Its children do not render again during a drag. */
function Surface({ children }: { children: ReactNode }) {
  const t = useT();
  const sensors = useDragSensors(step);
  const isByKeyboard = useDrag(({ input }) => input === 'keyboard');
  const board = useRef<HTMLDivElement>(null);
  useEffect(() => cancel, []);

  return (
    <DndContext
      sensors={sensors}
      collisionDetection={slotUnderPointer}
      autoScroll={{ enabled: !isByKeyboard, threshold: { x: 0, y: 0.1 }, layoutShiftCompensation: false }}
      accessibility={{
        announcements: NO_ANNOUNCEMENTS,
        restoreFocus: false,
        screenReaderInstructions: { draggable: t('instructions') },
      }}
      onDragStart={({ active, activatorEvent }) => {
        const { task, laneId } = active.data.current as { task: Task; laneId?: string };
        lift(
          task,
          laneId,
          activatorEvent instanceof KeyboardEvent ? 'keyboard' : 'touches' in activatorEvent ? 'touch' : 'mouse',
        );
      }}
      onDragMove={({ collisions }) =>
        useDrag.getState().input !== 'keyboard' && aimAt(collisions?.[0]?.data?.slot as Slot | undefined)
      }
      onDragEnd={({ delta }) => drop(Math.hypot(delta.x, delta.y) > STILL_PX)}
      onDragCancel={cancel}
    >
      <div ref={board} className={styles.board}>
        {children}
      </div>
      <DragFeedback board={board} />
    </DndContext>
  );
}

export function Board({ project, grouping }: { project: Project; grouping?: Grouping }) {
  const columns = useColumns(project);
  return (
    <Surface>
      {grouping ? (
        <Lanes project={project} columns={columns} grouping={grouping} />
      ) : (
        columns.map((props) => <Column key={props.column._id} {...props} />)
      )}
      <EditColumn project={project} />
    </Surface>
  );
}
