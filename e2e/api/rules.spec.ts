// The rules that the server shares with the app. web/src/shared/offline/rules.test.ts runs the same cases there.
import rules from '../../web/src/shared/offline/rules.json' with { type: 'json' };
import { expect, test } from '../support';
import { upload } from '../support/transfer';

test('the server searches as the app does', async ({ user }) => {
  for (const { search, name, isFound } of rules.search) {
    const { _id } = await user.mutate('createTask', { name }, '_id');
    expect
      .soft(
        (await user.tasks('_id', { search })).some((task) => task._id === _id),
        `${search} in ${name}`,
      )
      .toBe(isFound);
  }
});

test('the server edits as the app predicts', async ({ user }) => {
  for (const { rule, task, edit, expected } of rules.edits) {
    const { _id } = await user.mutate('createTask', { name: 't', ...task }, '_id');
    expect
      .soft(await user.mutate('updateTask', { _id, ...edit }, Object.keys(expected).join(' ')), rule)
      .toEqual(expected);
  }
});

test('the server moves cards as the app predicts', async ({ user }) => {
  for (const { rule, column, move, afterId, expected } of rules.moves) {
    const { _id: projectId } = await user.mutate('createProject', { name: rule }, '_id');
    for (const name of column) await user.mutate('createTask', { _id: projectId + name, name, projectId }, '_id');
    await user.mutate(
      'moveTask',
      { _id: projectId + move, status: 'todo', afterId: afterId && projectId + afterId },
      '_id',
    );

    const cards = await user.tasks('name', { projectId }, [{ field: 'position', method: 'asc' }]);
    expect
      .soft(
        cards.map(({ name }) => name),
        rule,
      )
      .toEqual(expected);
  }
});

test('the server filters and sorts as the app does', async ({ user }) => {
  const rows = rules.lists.tasks.map(({ name, createdAt, status, priority, dueDate, labels }) =>
    [name, createdAt, status, priority, dueDate, `"${labels}"`].join(),
  );
  await upload(user, ['Name,Created,Status,Priority,Due date,Labels', ...rows].join('\n'));

  for (const { filters, sortBy, expected } of rules.lists.cases) {
    const tasks = await user.tasks('name', filters, sortBy && [sortBy]);
    expect
      .soft(
        tasks.map(({ name }) => name),
        JSON.stringify({ filters, sortBy }),
      )
      .toEqual(expected);
  }
});
