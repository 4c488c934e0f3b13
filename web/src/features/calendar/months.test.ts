import { expect, test } from 'vitest';
import { firstWeekday } from '@/shared/time/region';
import { daysAround } from './months';

test.each([
  ['2027-02', 'de', '2027-02-01', '2027-02-28'],
  ['2027-01', 'en-GB', '2026-12-28', '2027-01-31'],
  ['2027-12', 'de-AT', '2027-11-29', '2028-01-02'],
  ['2027-02', 'en-US', '2027-01-31', '2027-03-06'],
  ['2027-02', 'ar-EG', '2027-01-30', '2027-03-05'],
])('%s in %s shows whole weeks, from %s to %s', (month, locale, first, last) => {
  const days = daysAround(month, firstWeekday(locale));
  expect([days[0], days.at(-1)]).toEqual([first, last]);
});
