// What the app does not ask the server for.
import type { Page } from '@playwright/test';
import { expect, test } from './support/fixtures';
import { dialog, field, picker, settled } from './support/screens';
import { createBoard, createTask } from './support/work';

/** Fills with the values that the filter has in the app's queries from now on. */
function valuesAskedFor(page: Page, filter: string) {
  const values = new Set<string>();
  page.on('request', (request) => {
    if (!request.url().endsWith('/graphql')) return;
    for (const { variables } of [request.postDataJSON()].flat()) {
      if (variables?.filters?.[filter]) values.add(variables.filters[filter]);
    }
  });
  return values;
}

test("the tasks to choose a relation from are loaded when the user turns to them, not with the task's dialog", async ({
  ann,
  open,
}) => {
  const { projectId, ids } = await createBoard(ann, 'Sand', 'Paint', 'Varnish');
  await ann.mutate('setRelation', { taskId: ids[0], otherId: ids[1], kind: 'blocks' }, '_id');
  const page = await open(ann);
  const listedProjects = valuesAskedFor(page, 'projectId');

  await page.goto(`/?task=${ids[0]}`);
  await expect(dialog(page).getByRole('listitem').filter({ hasText: 'BlocksPaint' })).toBeVisible();
  await settled(page);
  expect([...listedProjects]).toEqual([]);

  await picker(page, 'Choose a task').click();
  await expect(page.getByRole('option')).toHaveText([/Varnish/]);
  expect([...listedProjects]).toEqual([projectId]);
});

test('a # in the editor searches when the typing pauses, not for each letter', async ({ ann, open }) => {
  await createTask(ann, 'Order paint');
  const page = await open(ann, `/?task=${await createTask(ann, 'Plan')}`);
  await field(page, 'Write a comment').click();
  await expect(page.locator('.cm-content')).toBeFocused();
  const searches = valuesAskedFor(page, 'search');

  const start = Date.now();
  await page.clock.install({ time: start });
  await page.clock.pauseAt(start + 5_000);
  for (const letter of '#paint') {
    await page.keyboard.type(letter);
    await page.clock.runFor(200);
  }
  await page.clock.resume();

  await expect(page.getByRole('option')).toHaveText([/Order paint/]);
  expect([...searches]).toEqual(['paint']);
});
