import { expect, test } from 'vitest';
import { daysAround } from './months';

test.each([
  ['2027-02', '2027-02-01', '2027-02-28'],
  ['2027-01', '2026-12-28', '2027-01-31'],
  ['2027-12', '2027-11-29', '2028-01-02'],
])('%s shows whole weeks, from %s to %s', (month, first, last) => {
  const days = daysAround(month);
  expect([days[0], days.at(-1)]).toEqual([first, last]);
});
