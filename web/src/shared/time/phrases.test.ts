import { expect, test } from 'vitest';
import { resolveDay } from './phrases';

test.each([
  ['next month', 'en', '2027-01-31', '2027-02-28'],
  ['in 1 month', 'en', '2027-03-31', '2027-04-30'],
  ['in 2 months', 'en', '2027-01-31', '2027-03-31'],
  ['in 1 year', 'en', '2028-02-29', '2029-02-28'],
  ['in einem Monat', 'de', '2027-01-30', '2027-02-28'],
  ['in 31 days', 'en', '2027-01-31', '2027-03-03'],
] as const)('"%s" (%s) on %s is %s', (phrase, language, today, day) => {
  expect(resolveDay(phrase, language, today)).toBe(day);
});
