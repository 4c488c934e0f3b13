import { expect, test } from 'vitest';
import { aTask } from '@/shared/testing/tasks';
import { rescheduled } from './reschedule';

const task = aTask('t', { dueDate: '2027-03-26', remindAt: Date.parse('2027-03-25T09:00+01:00') });
const moved = (dueDate: string | null) => rescheduled(task, dueDate, 'Europe/Berlin');

test('a reminder moves with the due date, and keeps its time across a change of the clocks', () => {
  expect(moved('2027-04-02').remindAt).toBe(Date.parse('2027-04-01T09:00+02:00'));
});

test('a reminder moves into the past too, but not to before 1970, which the server would refuse', () => {
  expect(moved('2020-03-02').remindAt).toBe(Date.parse('2020-03-01T09:00+01:00'));
  expect(moved('1927-03-26')).toEqual({ dueDate: '1927-03-26', remindAt: null });
});

test('clearing or keeping the due date leaves the reminder', () => {
  expect(moved('2027-03-26')).toEqual({ dueDate: '2027-03-26' });
  expect(moved(null)).toEqual({ dueDate: null });
});
