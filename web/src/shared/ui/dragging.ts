import { type Announcements, KeyboardSensor, MouseSensor, TouchSensor, useSensor, useSensors } from '@dnd-kit/core';
import { useMemo } from 'react';

export interface Step {
  x: number;
  y: number;
}

const STEPS: Partial<Record<string, Step>> = {
  ArrowLeft: { x: -1, y: 0 },
  ArrowRight: { x: 1, y: 0 },
  ArrowUp: { x: 0, y: -1 },
  ArrowDown: { x: 0, y: 1 },
};

const MOUSE = { activationConstraint: { distance: 5 } };
/** A swipe scrolls and a long press drags. */
const TOUCH = { activationConstraint: { delay: 250, tolerance: 8 } };

/** Space lifts and drops. The arrows go to `onStep`, which must be stable, and move the target instead of pixels. */
export function useDragSensors(onStep: (step: Step) => void) {
  const keyboard = useMemo(
    () => ({
      keyboardCodes: { start: ['Space'], cancel: ['Escape', 'Tab'], end: ['Space', 'Enter'] },
      coordinateGetter(event: KeyboardEvent) {
        const step = STEPS[event.code];
        if (!step) return undefined;
        event.preventDefault();
        onStep(step);
      },
    }),
    [onStep],
  );
  return useSensors(useSensor(MouseSensor, MOUSE), useSensor(TouchSensor, TOUCH), useSensor(KeyboardSensor, keyboard));
}

const silent = () => undefined;

/** The library's own announcements speak of ids, in English. Each view has a live region that names the target. */
export const NO_ANNOUNCEMENTS: Announcements = {
  onDragStart: silent,
  onDragOver: silent,
  onDragEnd: silent,
  onDragCancel: silent,
};
