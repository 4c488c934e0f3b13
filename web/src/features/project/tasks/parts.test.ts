import { expect, test } from 'vitest';
import { aTask } from '@/shared/testing/tasks';
import { groupedByPart, narrowedParts, type Part } from './parts';

const sortBy = { field: 'name', method: 'asc' } as const;
const parts: Part[] = [
  { filters: { assigneeId: 'ben' }, sortBy },
  { filters: { assigneeId: 'ann', status: ['todo', 'review'] }, sortBy },
];

test('the filters narrow each part, and drop those that they contradict', () => {
  expect(narrowedParts({ assigneeId: 'ann', status: ['review', 'done'], search: 'bill' }, parts)).toEqual([
    { filters: { assigneeId: 'ann', status: ['review'], search: 'bill' }, sortBy },
  ]);
  expect(narrowedParts({ status: ['done'] }, parts)).toEqual([
    { filters: { assigneeId: 'ben', status: ['done'] }, sortBy },
  ]);
});

test('a task shows once, in its first part, even if the search has found it by a comment', () => {
  const tasks = [
    aTask('shared', { assigneeIds: ['ann', 'ben'] }),
    aTask('nobody has it'),
    aTask('of Ann', { assigneeIds: ['ann'] }),
    aTask('Of Ben', { assigneeIds: ['ben'] }),
  ];

  expect(
    groupedByPart(tasks, narrowedParts({ search: 'bill' }, parts)).map((group) => group.map(({ name }) => name)),
  ).toEqual([['Of Ben', 'shared'], ['of Ann'], ['nobody has it']]);
});
