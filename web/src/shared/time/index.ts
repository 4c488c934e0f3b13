import { useSyncExternalStore } from 'react';
import { useLanguage } from '@/shared/i18n';
import { useMe } from '@/shared/session';
import { dateFormat, dayIn } from './days';

export { addDays, formatDay, nameDay, weekdayOf } from './days';

function everyMinute(tick: () => void) {
  const timer = setInterval(tick, 60_000);
  return () => clearInterval(timer);
}

/** The day in the user's own time zone. It turns at their midnight. */
export function useToday() {
  const { timeZone } = useMe();
  return useSyncExternalStore(everyMinute, () => dayIn(timeZone));
}

export function useFormatInstant() {
  const format = dateFormat(useLanguage(), { timeZone: useMe().timeZone, dateStyle: 'medium', timeStyle: 'short' });
  return (instant: number) => format.format(instant);
}
