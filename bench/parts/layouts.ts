import { setTimeout } from 'node:timers/promises';
import { expect, type Page } from '@playwright/test';
import { button, carry, closeDialog, dialog, field, pointIn, settled } from '../../e2e/browser/support/screens';
import { editTasks, updateTask } from '../../e2e/browser/support/work';
import { longTasks, withApp } from '../browser';
import { seed } from '../jobs';
import type { Part } from '../plan';
import { check, row, table } from '../report';

const TASKS = 5_000;
const WHEEL_TURNS = 40;
const COMMENTS = 50;
const COMMENT = 'Checked **again** with #7:\n\n- the first part is done\n- the second waits for `review`';

const LAST_THOUSAND = Array.from({ length: 1_000 }, (_, index) => `t${TASKS - 1 - index}`);

async function scroll(page: Page) {
  await page.mouse.move(700, 400);
  for (let turn = 0; turn < WHEEL_TURNS; turn++) {
    await page.mouse.wheel(0, 120);
    await setTimeout(30);
  }
}

async function dragBar(page: Page) {
  await button(page, /^Go to the bar of /)
    .first()
    .click();
  const bar = page.locator('li button:has([data-grip])').first();
  const from = await pointIn(bar);
  await carry(bar, { ...from, x: from.x + 100 });
  await page.mouse.up();
}

/** How long the table and the timeline of a large project keep the browser busy at a time. */
export const layouts: Part = async (system) => {
  const user = await seed(system, TASKS);
  const teammate = await user.invite();
  await teammate.mutate('createProject', { _id: 'private', name: 'Private', isPrivate: true }, '_id');
  for (let count = 0; count < COMMENTS; count++)
    await user.mutate('addComment', { taskId: 't0', text: COMMENT }, '_id');

  await withApp(system, user, '/projects/board', async (page) => {
    async function measure(job: string, work: () => Promise<unknown>) {
      let took = 0;
      const blocks = await longTasks(page, async () => {
        const start = performance.now();
        await work();
        took = performance.now() - start;
        await setTimeout(1_000);
      });
      row(job, (took / 1_000).toFixed(1), blocks.length, Math.max(0, ...blocks) || '');
    }

    table('Job', 'Took (s)', 'Browser tasks over 50 ms', 'The longest (ms)');
    await measure('open the table, until all have loaded', async () => {
      await button(page, 'Table').click();
      await expect(page.getByRole('table')).toHaveAttribute('aria-rowcount', `${TASKS + 1}`, { timeout: 120_000 });
    });
    await setTimeout(3_000);
    const restartedAt = performance.now();
    await page.reload({ waitUntil: 'commit' });
    await page.locator(`table[aria-rowcount="${TASKS + 1}"]`).waitFor();
    row('start the app again, until the table shows', ((performance.now() - restartedAt) / 1_000).toFixed(1), '', '');
    await expect(page.getByRole('table')).toHaveAttribute('aria-busy', 'false', { timeout: 120_000 });
    await setTimeout(3_000);
    await measure('sort it by name', () => button(page.locator('thead'), 'Name').click());
    await measure('tick a task in it', () => page.locator('tbody input:not(:checked)').first().click());
    await measure('scroll it', () => scroll(page));
    await measure('open the timeline', async () => {
      await button(page, 'Timeline').click();
      await expect(page.getByRole('list', { name: 'Timeline' })).toBeVisible();
    });
    await measure('drag a bar', () => dragBar(page));
    await measure('scroll the timeline', () => scroll(page));

    await page.goto('/projects/board?view=table&task=t0');
    await expect(dialog(page).getByText('the first part is done')).toHaveCount(COMMENTS);
    await expect(page.locator('table')).toHaveAttribute('aria-busy', 'false', { timeout: 120_000 });
    await setTimeout(3_000);
    await measure(`a teammate edits 1,000 tasks, behind an open one with ${COMMENTS} comments`, async () => {
      await editTasks(teammate, LAST_THOUSAND, { priority: 'high' });
      await updateTask(teammate, 't0', { name: 'The last change' });
      await expect(field(page, 'Name')).toHaveValue('The last change', { timeout: 120_000 });
    });
    await closeDialog(page);
    await measure('a teammate moves 1,000 tasks out of sight', async () => {
      await editTasks(teammate, LAST_THOUSAND, { projectId: 'private' });
      await expect(page.getByRole('table')).toHaveAttribute('aria-rowcount', `${TASKS - 999}`, { timeout: 120_000 });
    });

    await button(page, 'List').click();
    await page.getByRole('list', { name: 'Tasks' }).getByRole('button').first().press('x');
    await button(page, 'Select all').click();
    await expect(page.getByText('1000 selected')).toBeVisible();
    await measure('delete 1,000 tasks, until the server has it', async () => {
      await button(page, 'Delete the selected tasks').click();
      await settled(page);
    });
  });
  const { getTasks } = await user.gql('{ getTasks(filters: { inTrash: true }) { total } }');
  check('the bulk edit', getTasks.total === 1_000);
};
