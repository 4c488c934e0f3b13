import { addDays, daysBetween } from '@/shared/time/days';
import { instantOf, wallClockAt } from '@/shared/time/wallClock';
import type { Task, TaskChanges } from '@/shared/work';

/** The changes that make a task due on another day. Its reminder moves by as many days, and keeps its time of day. */
export function rescheduled(task: Task, dueDate: string | null, timeZone: string): TaskChanges {
  if (task.remindAt === null || !task.dueDate || !dueDate || dueDate === task.dueDate) return { dueDate };
  const { day, time } = wallClockAt(task.remindAt, timeZone);
  const remindAt = instantOf({ day: addDays(day, daysBetween(task.dueDate, dueDate)), time }, timeZone);
  // Even into the past, where the server does not send it: the next task of a series counts from it.
  return { dueDate, remindAt: remindAt < 0 ? null : remindAt };
}
