import { setTimeout } from 'node:timers/promises';
import type { Page } from '@playwright/test';
import { carry, column, pointIn } from '../../e2e/browser/support/screens';
import { longTasks, withApp } from '../browser';
import { seed } from '../jobs';
import type { Part } from '../plan';
import { check, row, table } from '../report';

const CARDS = 5_000;
const DRAGS = 5;
const COLUMNS = ['To Do', 'In Progress', 'Review', 'Done'];

/** Whether dragging on a large board keeps the browser busy for more than 50 ms at a time. */
export const app: Part = async (system) => {
  const user = await seed(system, CARDS);
  await withApp(system, user, '/projects/board', async (page) => {
    table('Cards loaded', 'Drags', 'Tasks over 50 ms while dragging', 'In the 2 s after the drop');
    row('the first pages', DRAGS, ...(await drag(page)));
    for (const name of COLUMNS) await loadAll(page, name);
    row(CARDS, DRAGS, ...(await drag(page)));
    const { getTasks } = await user.gql('{ getTasks(filters: { status: [todo] }) { total } }');
    check('drags', getTasks.total === CARDS / COLUMNS.length - 2 * DRAGS);
  });
};

const cardsIn = (page: Page, name: string) => column(page, name).getByRole('listitem');

async function drag(page: Page) {
  const [during, after]: [number[], number[]] = [[], []];
  // Lets the page finish with loading.
  await setTimeout(3_000);
  for (let n = 0; n < DRAGS; n++) {
    const target = await pointIn(cardsIn(page, 'Review').nth(2));
    during.push(...(await longTasks(page, () => carry(cardsIn(page, 'To Do').first(), target))));
    after.push(...(await longTasks(page, () => page.mouse.up().then(() => setTimeout(2_000)))));
  }
  return [during, after].map((tasks) => tasks.map((ms) => `${ms} ms`).join(', ') || 'none');
}

/** Scrolls to the column's end until it stops growing, and back. */
async function loadAll(page: Page, name: string) {
  const scroller = column(page, name).getByRole('list').locator('..');
  for (let height = 0, before = -1; height > before; await setTimeout(500)) {
    before = height;
    height = await scroller.evaluate((element) => (element.scrollTop = element.scrollHeight));
  }
  await scroller.evaluate((element) => (element.scrollTop = 0));
}
