import { TZDate } from '@date-fns/tz';
import { format, parse } from 'date-fns';

/** What calendar and clock show in a time zone: 2027-01-31 and 09:00. */
export interface WallClock {
  day: string;
  time: string;
}

export function wallClockAt(instant: number, timeZone: string): WallClock {
  const date = new TZDate(instant, timeZone);
  return { day: format(date, 'yyyy-MM-dd'), time: format(date, 'HH:mm') };
}

export const instantOf = ({ day, time }: WallClock, timeZone: string) =>
  parse(`${day} ${time}`, 'yyyy-MM-dd HH:mm', TZDate.tz(timeZone)).getTime();
