import { addDays } from '@/shared/time/days';
import type { Task, TaskChanges } from '@/shared/work';

/** The days that a bar covers, both included. */
export interface Span {
  first: string;
  last: string;
}

/** What of a bar is being moved. */
export type Grip = 'whole' | 'first' | 'last';

/** A task with one date is a bar of one day, and so is one that is due before it starts. */
export function spanOf({ startDate, dueDate }: Task): Span | undefined {
  const last = dueDate ?? startDate;
  return last ? { first: startDate && startDate < last ? startDate : last, last } : undefined;
}

/** An end that is moved stops at the other. */
export function moved({ first, last }: Span, grip: Grip, days: number): Span {
  const next = {
    first: grip === 'last' ? first : addDays(first, days),
    last: grip === 'first' ? last : addDays(last, days),
  };
  if (next.first <= next.last) return next;
  return grip === 'first' ? { first: last, last } : { first, last: first };
}

/** The dates that give the task this span. It gains a date only if the bar needs it. */
export function datesFor(task: Task, { first, last }: Span): Pick<TaskChanges, 'startDate' | 'dueDate'> {
  const isLong = first < last;
  return {
    ...((task.startDate ?? isLong) && first !== task.startDate && { startDate: first }),
    ...((task.dueDate ?? isLong) && last !== task.dueDate && { dueDate: last }),
  };
}
