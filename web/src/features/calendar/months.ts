import { addDays, weekdayOf } from '@/shared/time/days';

// A month is text such as 2027-01.

export const isMonth = (text: string) => /^[12]\d{3}-(0[1-9]|1[0-2])$/.test(text);
export const monthOf = (day: string) => day.slice(0, 7);
export const monthBefore = (month: string) => monthOf(addDays(`${month}-01`, -1));
export const monthAfter = (month: string) => monthOf(addDays(`${month}-01`, 31));

/** The whole weeks that the month touches. Each begins on `firstWeekday`, where 0 is Monday. */
export function daysAround(month: string, firstWeekday: number) {
  const days: string[] = [];
  const first = `${month}-01`;
  const start = addDays(first, -((weekdayOf(first) - firstWeekday + 7) % 7));
  for (let day = start; monthOf(day) <= month || days.length % 7 > 0; day = addDays(day, 1)) days.push(day);
  return days;
}
