import { expect, test } from 'vitest';
import { addDays, dayIn, nameDay } from './days';

test("today is the day in the user's zone", () => {
  const instant = Date.parse('2027-01-31T12:00Z');
  expect([dayIn('America/Sao_Paulo', instant), dayIn('Pacific/Auckland', instant)]).toEqual([
    '2027-01-31',
    '2027-02-01',
  ]);
});

test('days count across the end of a month, a leap day and a change of the clocks', () => {
  expect([addDays('2027-12-31', 1), addDays('2028-03-01', -1), addDays('2027-03-27', 2)]).toEqual([
    '2028-01-01',
    '2028-02-29',
    '2027-03-29',
  ]);
});

test.each([
  ['2027-01-30', 'en', 'Yesterday'],
  ['2027-02-01', 'de', 'Morgen'],
  ['2027-03-05', 'en', 'Mar 5'],
  ['2028-03-05', 'en', 'Mar 5, 2028'],
])('%s reads in %s as %s', (day, locale, name) => {
  expect(nameDay(day, '2027-01-31', locale)).toBe(name);
});
