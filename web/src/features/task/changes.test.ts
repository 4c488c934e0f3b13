import { expect, test } from 'vitest';
import { replayTasks } from '@/shared/offline/replay';
import { aTask } from '@/shared/testing/tasks';
import { inverseOf } from './changes';

const task = aTask('t', {
  status: 'review',
  parentId: 'p',
  labels: ['bug'],
  assigneeIds: ['ann', 'ben'],
  dueDate: '2083-01-31',
  dueTime: '17:00',
  dueTimeZone: 'Asia/Tokyo',
});

test.each([
  { isCompleted: true },
  { projectId: 'other' },
  { addLabels: ['bug', 'new'] },
  { removeLabels: ['bug', 'absent'] },
  { assigneeId: null },
  { addAssigneeIds: ['ben', 'cy'], removeAssigneeIds: [] },
  { dueDate: null },
  { startDate: '2083-01-01', priority: 'high' },
])('%j is undone by its inverse', (changes) => {
  const edits = [changes, inverseOf(changes, task)].map((fields) => ({
    edit: { kind: 'updateTask', taskId: 't', fields },
    at: 1,
  }));

  expect(replayTasks(new Map([['t', task]]), edits).get('t')).toEqual({ ...task, position: expect.any(String) });
});
