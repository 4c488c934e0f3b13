import { create } from 'zustand';
import { useLanguage } from '@/shared/i18n';
import { useMe } from '@/shared/session';
import type { Task } from '@/shared/offline/model';
import { dateFormat, dayIn, formatTime, isKnownZone, nameDay, offsetOf } from './days';

export { addDays, formatDay, formatTime, nameDay, weekdayOf } from './days';

// Timers rest while a device sleeps, so a rarer one would leave yesterday up after it wakes.
const useTicks = create(() => 0);
setInterval(() => useTicks.setState(Date.now(), true), 5_000);

/** The profile's zone or, if this browser does not know that, the device's. */
export function useTimeZone() {
  const { timeZone } = useMe();
  return isKnownZone(timeZone) ? timeZone : Intl.DateTimeFormat().resolvedOptions().timeZone;
}

/** The day in the user's own time zone. It turns at their midnight. */
export function useToday() {
  const timeZone = useTimeZone();
  return useTicks(() => dayIn(timeZone));
}

export function useFormatInstant() {
  const format = dateFormat(useLanguage(), { timeZone: useTimeZone(), dateStyle: 'medium', timeStyle: 'short' });
  return (instant: number) => format.format(instant);
}

/** Says when a task is due. A time that was set where the clocks differ names its zone. */
export function useNameDue() {
  const timeZone = useTimeZone();
  const today = useToday();
  const language = useLanguage();
  return ({ dueDate, dueTime, dueTimeZone }: Pick<Task, 'dueDate' | 'dueTime' | 'dueTimeZone'>) => {
    if (!dueDate) return null;
    const zone = dueTimeZone && offsetOf(dueTimeZone, dueDate);
    return [
      nameDay(dueDate, today, language),
      dueTime && formatTime(dueTime, language),
      zone && zone !== offsetOf(timeZone, dueDate) && zone,
    ]
      .filter(Boolean)
      .join(' ');
  };
}
