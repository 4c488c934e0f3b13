import { expect, type Locator, type Page } from '@playwright/test';

export const button = (scope: Page | Locator, name: string | RegExp) =>
  scope.getByRole('button', { name, exact: true });
export const link = (scope: Page | Locator, name: string) => scope.getByRole('link', { name, exact: true });
export const field = (scope: Page | Locator, label: string) => scope.getByLabel(label, { exact: true });
export const heading = (page: Page) => page.getByRole('heading', { level: 1 });
export const dialog = (page: Page) => page.getByRole('dialog');
export const messages = (page: Page) => page.getByRole('region', { name: 'Messages' });
export const bulkBar = (page: Page) => page.getByRole('region', { name: 'Selected tasks' });
/** Not found by its name, which changes with the language when the profile arrives. */
export const syncStatus = (page: Page) => page.locator('[role=status][data-state]');

/** The names in a list view. */
export const rows = (page: Page) =>
  page.getByRole('list', { name: 'Tasks' }).getByRole('button').filter({ hasText: /./ });

export const namesInTable = (page: Page) => page.locator('tbody button[title]:not([aria-label])');

export const column = (page: Page, name: string) => page.getByRole('region', { name, exact: true });
export const card = (page: Page, name: string) =>
  page.locator('[data-cell] li [role=button]').filter({ has: page.getByText(name, { exact: true }) });
/** The names on the cards of a column. */
export const cards = (page: Page, name: string) => column(page, name).locator('li [role=button] > :first-child');

/** Waits until the page follows the server and the server has all of its edits. */
export const settled = (page: Page) =>
  expect(syncStatus(page)).toHaveAttribute('data-state', 'settled', { timeout: 45_000 });

export async function submit(input: Locator, text: string) {
  await input.fill(text);
  await input.press('Enter');
}

export const picker = (scope: Page | Locator, name: string | RegExp) =>
  scope.getByRole('combobox', { name, exact: true }).and(scope.locator('button'));

/** Opens a picker, types, and takes the first choice. */
export async function pick(from: Locator, text: string) {
  await from.click();
  const search = from.page().locator('input[cmdk-input]');
  await search.fill(text);
  await expect(from.page().getByRole('option').first()).toHaveAttribute('aria-selected', 'true');
  await search.press('Enter');
}

export const quickAdd = (page: Page) => page.getByRole('textbox', { name: 'Add a task' });

/** Returns when the task is in the queue. The first one may have to wait for the parser's script. */
export async function addTask(page: Page, text: string) {
  await submit(quickAdd(page), text);
  await expect(page.locator('form[aria-busy=true]')).toHaveCount(0);
}

export async function signIn(page: Page, { email, password }: { email: string; password: string }) {
  await expect(heading(page)).toHaveText('Sign in to Tasklane');
  await field(page, 'Email').fill(email);
  await submit(field(page, 'Password'), password);
}

export async function closeDialog(page: Page) {
  await page.keyboard.press('Escape');
  await expect(dialog(page)).toBeHidden();
}

/** A point in an element: `down` is the share of its height. */
export async function pointIn(target: Locator, down = 0.5) {
  await expect(target).toBeVisible();
  const { x, y, width, height } = (await target.boundingBox())!;
  return { x: x + width / 2, y: y + height * down };
}

/** Carries an element to a point, and leaves the button pressed. */
export async function carry(source: Locator, to: { x: number; y: number }) {
  const { mouse } = source.page();
  const from = await pointIn(source);
  await mouse.move(from.x, from.y);
  await mouse.down();
  await mouse.move(to.x, to.y, { steps: 8 });
}

/** Lets go of what is carried. dnd-kit swallows every click until its timer of 50 ms has fired, so this waits for a later one. */
export async function drop(page: Page) {
  await page.mouse.up();
  await page.evaluate('new Promise((resolve) => setTimeout(resolve, 50))');
}

export async function touchScreenOf(page: Page) {
  const screen = await page.context().newCDPSession(page);
  return (type: 'touchStart' | 'touchMove' | 'touchEnd', ...touchPoints: { x: number; y: number }[]) =>
    screen.send('Input.dispatchTouchEvent', { type, touchPoints });
}

/** What a screen reader hears during a drag. */
export const dragTarget = (page: Page) => page.locator('p[aria-live=assertive]');

export async function liftByKeyboard(source: Locator) {
  await source.press('Space');
  await expect(source).toHaveAttribute('aria-pressed', 'true');
  // The library starts to listen for keys one timer later.
  await source.evaluate(() => new Promise((resolve) => setTimeout(resolve)));
}

/** Waits until the app would open without a network. */
export const installed = (page: Page) => page.waitForFunction(() => navigator.serviceWorker.controller !== null);

export const PHONE = { viewport: { width: 375, height: 667 }, hasTouch: true, isMobile: true };

/** The headings of a board's columns, each with its count. */
export const columnHeadings = (page: Page) => page.locator('[data-cell] h2');

/** Holds a finger on the element until `until` holds. */
export async function longPress(target: Locator, until: () => Promise<void>) {
  const touch = await touchScreenOf(target.page());
  await touch('touchStart', await pointIn(target));
  await until();
  await touch('touchEnd');
}
