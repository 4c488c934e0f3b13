import { type RefObject, useCallback, useSyncExternalStore } from 'react';
import { useLanguage } from '@/shared/i18n';
import { formatDay, useToday, weekdayOf } from '@/shared/time';
import { firstWeekday } from '@/shared/time/region';
import { classes } from '@/shared/ui/classes';
import type { Axis } from './axis';
import styles from './timeline.module.css';

/** More than a month, so that the name of the one that has begun to the left is there. */
const DAYS_BESIDE = 40;

/** The months and days that are in view. */
export function Ruler({ axis, scroller }: { axis: Axis; scroller: RefObject<HTMLElement | null> }) {
  const language = useLanguage();
  const today = useToday();
  const { dayWidth, scale } = axis;
  const onScroll = useCallback(
    (changed: () => void) => {
      const element = scroller.current;
      element?.addEventListener('scroll', changed);
      return () => element?.removeEventListener('scroll', changed);
    },
    [scroller],
  );
  // In steps, so that it need not be drawn again for every pixel.
  const step = useSyncExternalStore(onScroll, () =>
    Math.floor((scroller.current?.scrollLeft ?? 0) / dayWidth / DAYS_BESIDE),
  );
  const first = Math.max(0, (step - 1) * DAYS_BESIDE);
  const length = Math.min(axis.days - first, Math.ceil(innerWidth / dayWidth) + 3 * DAYS_BESIDE);
  const days = Array.from({ length }, (_, index) => (first + index) * dayWidth).map((left) => ({
    left,
    day: axis.dayAt(left),
  }));

  const months = days.filter(({ day }) => day.endsWith('-01'));
  const marked = scale === 'quarter' ? days.filter(({ day }) => weekdayOf(day) === firstWeekday()) : days;
  return (
    <div aria-hidden className={styles.ruler} style={{ width: axis.width }}>
      {months.map(({ day, left }, index) => (
        <div
          key={day}
          className={styles.month}
          style={{ left, width: (months[index + 1]?.left ?? left + 31 * dayWidth) - left }}
        >
          <span>{formatDay(day, language, { month: 'long', year: 'numeric' })}</span>
        </div>
      ))}
      {marked.map(({ day, left }) => (
        <span
          key={day}
          className={classes(styles.day, day === today && styles.isToday)}
          style={{ left, minWidth: dayWidth }}
        >
          {scale === 'week' && `${formatDay(day, language, { weekday: 'short' })} `}
          {Number(day.slice(8))}
        </span>
      ))}
    </div>
  );
}
