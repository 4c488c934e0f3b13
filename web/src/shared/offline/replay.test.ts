import { expect, test } from 'vitest';
import { aTask } from '@/shared/testing/tasks';
import { STANDARD_COLUMNS } from './columns';
import { replayTasks } from './replay';

const column = (_id, status) => ({ _id, name: _id, status, wipLimit: null });
const projects = [
  { _id: 'plain', access: 'edit', columns: STANDARD_COLUMNS },
  { _id: 'theirs', access: 'read', columns: STANDARD_COLUMNS },
  { _id: 'own', access: 'edit', columns: [column('ideas', 'todo'), column('next', 'todo'), column('shipped', 'done')] },
];

/** An event may come before the answer, so the edit must give the same on tasks that already hold it. */
function replayed(known, edit) {
  const waiting = [{ edit, at: 5 }];
  const once = replayTasks(new Map(known.map((task) => [task._id, task])), waiting, projects);
  expect(replayTasks(once, waiting, projects)).toEqual(once);
  return Object.fromEntries(once);
}

const family = [
  aTask('child', { projectId: 'plain', parentId: 'parent', status: 'review' }),
  aTask('parent', { projectId: 'plain', subtaskCount: 1 }),
];

test('a sub-task goes along to another project, into the last column of the nearest earlier status', () => {
  const updates = family.map(({ _id }) => ({ _id, projectId: 'own' }));

  expect(replayed(family, { kind: 'editTasks', updates })).toMatchObject({
    parent: { columnId: 'ideas', subtaskCount: 1 },
    child: { projectId: 'own', parentId: 'parent', columnId: 'next', status: 'todo' },
  });
});

test('a sub-task that leaves by itself is no longer counted, and one that is ticked counts as done', () => {
  const change = (fields) => replayed(family, { kind: 'updateTask', taskId: 'child', fields });

  expect(change({ projectId: 'own' })).toMatchObject({ child: { parentId: null }, parent: { subtaskCount: 0 } });
  expect(change({ isCompleted: true }).parent).toMatchObject({ subtaskCount: 1, doneSubtaskCount: 1 });
});

test('sub-tasks go to the trash with their parent, and come back with it', () => {
  const trashed = replayed(family, { kind: 'deleteTask', taskId: 'parent' });
  expect(trashed.child.deletedAt).toBe(5);

  expect(replayed(Object.values(trashed), { kind: 'restoreTask', taskId: 'parent' })).toMatchObject({
    child: { deletedAt: null, parentId: 'parent' },
    parent: { subtaskCount: 1 },
  });
});

test("a deleted column's cards go below those of the column that takes them, and get its status", () => {
  const { moved, there } = replayed(
    [
      aTask('moved', { projectId: 'own', columnId: 'next' }),
      aTask('there', { projectId: 'own', columnId: 'shipped', status: 'done', position: 'a5' }),
    ],
    { kind: 'deleteColumn', projectId: 'own', columnId: 'next', moveToId: 'shipped' },
  );

  expect(moved).toMatchObject({ columnId: 'shipped', isCompleted: true });
  expect(moved.position > there.position).toBe(true);
});

test('a label is merged only on the tasks that the user may edit', () => {
  const tasks = ['plain', 'theirs'].map((projectId) => aTask(projectId, { projectId, labels: ['bgu', 'bug'] }));

  expect(replayed(tasks, { kind: 'updateLabel', label: 'bgu', fields: { newName: 'bug' } })).toMatchObject({
    plain: { labels: ['bug'] },
    theirs: { labels: ['bgu', 'bug'] },
  });
});
