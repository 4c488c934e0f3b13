import { expect, test } from 'vitest';
import { aTask } from '@/shared/testing/tasks';
import { datesFor, moved, spanOf } from './spans';

const day = (number) => number && `2083-03-${number}`;

test.each([
  ['a bar moves with both dates', [10, 12], 'whole', 3, { startDate: day(13), dueDate: day(15) }],
  ['a due date alone gains no start by moving', [null, 12], 'whole', 1, { dueDate: day(13) }],
  ['a start date alone gains no due date by moving', [10, null], 'whole', 1, { startDate: day(11) }],
  ['stretching a single day gives it the other date', [null, 12], 'last', 2, { startDate: day(12), dueDate: day(14) }],
  ['an end stops at the other', [10, 12], 'first', 5, { startDate: day(12) }],
])('%s', (_, [start, due], grip, days, expected) => {
  const task = aTask('t', { startDate: day(start), dueDate: day(due) });

  expect(datesFor(task, moved(spanOf(task), grip, days))).toEqual(expected);
});
