import { addDays, daysBetween } from '@/shared/time/days';

export const SCALES = ['week', 'month', 'quarter'] as const;
export type Scale = (typeof SCALES)[number];

const DAY_WIDTHS: Record<Scale, number> = { week: 56, month: 24, quarter: 8 };

/** How far the timeline scrolls to either side of the day that it was last sent to. */
const DAYS_AROUND = 1_000;

export const ROW_HEIGHT = 36;

/** Turns days into pixels from the timeline's left end, and back. */
export function axisAround(day: string, scale: Scale) {
  const origin = addDays(day, -DAYS_AROUND);
  const dayWidth = DAY_WIDTHS[scale];
  return {
    scale,
    dayWidth,
    days: 2 * DAYS_AROUND,
    width: 2 * DAYS_AROUND * dayWidth,
    xOf: (day: string) => daysBetween(origin, day) * dayWidth,
    dayAt: (x: number) => addDays(origin, Math.floor(x / dayWidth)),
  };
}

export type Axis = ReturnType<typeof axisAround>;
