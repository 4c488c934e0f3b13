// The rules that the app shares with the server. e2e/api/rules.spec.ts runs the same cases there.
import { expect, test } from 'vitest';
import { aTask } from '@/shared/testing/tasks';
import { matcher } from './matching';
import { comparator } from './ordering';
import { replayTasks } from './replay';
import rules from './rules.json';

const replay = (...edits: object[]) =>
  replayTasks(
    new Map(),
    edits.map((edit, at) => ({ edit, at })),
  );
const create = (taskId: string, fields = {}) => ({ kind: 'createTask', taskId, fields: { name: taskId, ...fields } });

test.each(rules.search)('searching for $search in $name gives $isFound', ({ search, name, isFound }) => {
  expect(matcher({ search })(aTask('t', { name }))).toBe(isFound);
});

test.each(rules.edits)('$rule', ({ task, edit, expected }) => {
  expect(replay(create('t', task), { kind: 'updateTask', taskId: 't', fields: edit }).get('t')).toMatchObject(expected);
});

test.each(rules.moves)('a move $rule', ({ column, move, afterId, expected }) => {
  const tasks = replay(...column.map((id) => create(id)), { kind: 'moveTask', taskId: move, status: 'todo', afterId });

  expect([...tasks.values()].sort(comparator({ field: 'position', method: 'asc' })).map(({ name }) => name)).toEqual(
    expected,
  );
});

test.each(rules.lists.cases)(
  'the list with $filters by $sortBy',
  ({ filters = {}, sortBy = { field: 'createdAt', method: 'asc' }, expected }) => {
    const tasks = rules.lists.tasks.map((task, serial) =>
      aTask(`${-serial}`, { ...task, serial, projectId: 'imported', createdAt: Date.parse(task.createdAt) }),
    );

    expect(
      tasks
        .filter(matcher(filters))
        .sort(comparator(sortBy))
        .map(({ name }) => name),
    ).toEqual(expected);
  },
);
