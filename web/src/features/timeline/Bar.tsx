import { type KeyboardEvent, type PointerEvent, useRef, useState } from 'react';
import { changeTask, useOpenTask } from '@/features/task/actions';
import { rescheduled } from '@/features/task/reschedule';
import { useLanguage } from '@/shared/i18n';
import { formatDay, useTimeZone } from '@/shared/time';
import { classes } from '@/shared/ui/classes';
import { type Task, useIsBlocked } from '@/shared/work';
import type { Axis } from './axis';
import { useT } from './locales';
import { datesFor, type Grip, moved, type Span } from './spans';
import styles from './timeline.module.css';

const STEPS: Partial<Record<string, number>> = { ArrowLeft: -1, ArrowRight: 1 };
/** A pointer that has moved less than this has only clicked. */
const STILL_PX = 4;
/** A shorter bar has its name beside it. */
const ROOM_FOR_A_NAME_PX = 110;

export const INSTRUCTIONS_ID = 'timeline-instructions';

export function Bar({ task, span, axis, canEdit }: { task: Task; span: Span; axis: Axis; canEdit: boolean }) {
  const t = useT();
  const language = useLanguage();
  const timeZone = useTimeZone();
  const open = useOpenTask();
  const isBlocked = useIsBlocked(task._id);
  // Where the bar is while a pointer or a key holds it. Nothing is saved until that lets go.
  const [held, setHeld] = useState<Span>();
  const pointer = useRef<{ grip: Grip; x: number; hasMoved: boolean }>(undefined);
  const { first, last } = held ?? span;
  const dates = {
    first: formatDay(first, language, { dateStyle: 'medium' }),
    last: formatDay(last, language, { dateStyle: 'medium' }),
  };
  const when = first === last ? dates.last : t('span', dates);

  function letGo() {
    setHeld(undefined);
    if (!held || (held.first === span.first && held.last === span.last)) return;
    const { startDate, dueDate } = datesFor(task, held);
    changeTask(
      task,
      { startDate, ...(dueDate && rescheduled(task, dueDate, timeZone)) },
      t('moved', { name: task.name, when }),
    );
  }

  function cancel() {
    pointer.current = undefined;
    setHeld(undefined);
  }

  const editing = {
    'aria-describedby': INSTRUCTIONS_ID,
    onPointerDown({ button, target, currentTarget, pointerId, clientX }: PointerEvent<HTMLElement>) {
      if (button !== 0) return;
      currentTarget.setPointerCapture(pointerId);
      pointer.current = {
        grip: ((target as HTMLElement).dataset.grip as Grip | undefined) ?? 'whole',
        x: clientX,
        hasMoved: false,
      };
    },
    onPointerMove({ clientX, currentTarget, pointerId }: PointerEvent<HTMLElement>) {
      const drag = pointer.current;
      if (!drag || !currentTarget.hasPointerCapture(pointerId)) return;
      drag.hasMoved ||= Math.abs(clientX - drag.x) > STILL_PX;
      if (drag.hasMoved) setHeld(moved(span, drag.grip, Math.round((clientX - drag.x) / axis.dayWidth)));
    },
    onPointerUp: letGo,
    onPointerCancel: cancel,
    onKeyDown(event: KeyboardEvent) {
      const days = STEPS[event.key];
      if (event.key === 'Escape') cancel();
      if (!days) return;
      event.preventDefault();
      setHeld(moved(held ?? span, event.shiftKey ? 'last' : event.altKey ? 'first' : 'whole', days));
    },
    onKeyUp: ({ key }: KeyboardEvent) => STEPS[key] && letGo(),
    onBlur: cancel,
  };

  const left = Math.max(0, axis.xOf(first));
  const width = Math.min(axis.width, axis.xOf(last) + axis.dayWidth) - left;
  if (width <= 0) return null;
  return (
    <button
      aria-label={`${task.name}: ${when}`}
      title={when}
      className={classes(
        styles.bar,
        task.isCompleted ? styles.done : isBlocked && styles.blocked,
        canEdit && styles.movable,
      )}
      style={{ left, width }}
      {...(canEdit && editing)}
      onClick={({ detail }) => (detail === 0 || !canEdit || pointer.current?.hasMoved === false) && open(task._id)}
    >
      <span className={width < ROOM_FOR_A_NAME_PX ? styles.beside : styles.inside}>{held ? when : task.name}</span>
      {canEdit && (['first', 'last'] as const).map((grip) => <i key={grip} data-grip={grip} />)}
    </button>
  );
}
