import { expect, test } from 'vitest';
import { aTask } from '@/shared/testing/tasks';
import { rescheduled } from './reschedule';

const task = aTask('t', { dueDate: '2027-03-26', remindAt: Date.parse('2027-03-25T09:00+01:00') });
const moved = (dueDate: string | null, now: string) => rescheduled(task, dueDate, 'Europe/Berlin', Date.parse(now));

test('a reminder moves with the due date, and keeps its time across a change of the clocks', () => {
  expect(moved('2027-04-02', '2027-03-01').remindAt).toBe(Date.parse('2027-04-01T09:00+02:00'));
});

test('a reminder is never moved into the past, where it would be mailed at once', () => {
  expect(moved('2027-03-01', '2027-03-01')).toEqual({ dueDate: '2027-03-01', remindAt: null });
  expect(moved('2027-03-27', '2027-04-01')).toEqual({ dueDate: '2027-03-27' });
});

test('clearing the due date leaves the reminder', () => {
  expect(moved(null, '2027-03-01')).toEqual({ dueDate: null });
});
