import { buffer } from 'node:stream/consumers';
import type { Locator, Page } from '@playwright/test';
import { attach, png } from '../support/files';
import { expectSound } from './support/accessibility';
import { expect, test, type User } from './support/fixtures';
import { addTask, button, card, closeDialog, dialog, field, rows, settled, syncStatus } from './support/screens';
import { createBoard, createTask } from './support/work';

const files = (page: Page) => page.getByRole('region', { name: 'Files' });

const storedFiles = async (user: User) =>
  (await user.tasks('attachments { name }')).flatMap(({ attachments }) => attachments);

async function pick(page: Page, name: string, content: Buffer) {
  const chooser = page.waitForEvent('filechooser');
  await button(page, 'Attach a file').click();
  await (await chooser).setFiles({ name, mimeType: 'application/octet-stream', buffer: content });
}

const handOver = (target: Locator, way: 'paste' | 'drop', name: string, content: Buffer) =>
  target.evaluate(
    (element, [way, name, bytes]) => {
      const data = new DataTransfer();
      data.items.add(new File([Uint8Array.from(bytes)], name, { type: 'image/png' }));
      const init = { bubbles: true, cancelable: true, clipboardData: data, dataTransfer: data };
      element.dispatchEvent(way === 'paste' ? new ClipboardEvent(way, init) : new DragEvent(way, init));
    },
    [way, name, [...content]] as const,
  );

const widthOf = (image: Locator) => expect.poll(() => image.evaluate((img: HTMLImageElement) => img.naturalWidth));

test('an image is picked, viewed, made the cover for a teammate, downloaded and deleted', async ({ ann, open }) => {
  const { path, ids } = await createBoard(ann, 'Plan');
  const bens = await open(await ann.invite(), path);
  const page = await open(ann, `${path}?task=${ids[0]}`);
  const image = png(1600, 1000);

  await pick(page, 'Größe.png', image);
  await button(page, 'Make Größe.png the cover').click();
  await widthOf(card(bens, 'Plan').locator('img')).toBe(800);
  await expectSound(page, 'a task with a file');

  await files(page).getByText('Größe.png').click();
  await widthOf(page.getByRole('img', { name: 'Größe.png' })).toBe(1600);
  const saved = page.waitForEvent('download');
  await button(page, 'Download').click();
  expect((await saved).suggestedFilename()).toBe('Größe.png');
  expect((await buffer(await (await saved).createReadStream())).equals(image)).toBe(true);
  await page.keyboard.press('Escape');

  await button(page, 'Delete Größe.png').click();
  await button(page, 'Delete').click();
  await expect(card(bens, 'Plan').locator('img')).toHaveCount(0);
});

test('an image pasted into a comment shows there, and one dropped on the task is attached', async ({ ann, open }) => {
  const page = await open(ann, `/?task=${await createTask(ann, 'Plan')}`);
  await field(page, 'Write a comment').click();
  await expect(page.getByRole('toolbar')).toBeVisible();

  await handOver(field(page, 'Write a comment'), 'paste', 'Shot [1].png', png(40, 30));
  await handOver(dialog(page), 'drop', 'Dropped.png', png(20, 20));
  await button(page, 'Comment').click();

  await widthOf(page.getByRole('article').getByRole('img', { name: 'Shot [1].png' })).toBe(40);
  await settled(page);
  expect(await storedFiles(ann)).toEqual([{ name: 'Shot [1].png' }, { name: 'Dropped.png' }]);
});

test("an image in a teammate's comment shows once its upload has ended", async ({ ann, open }) => {
  const path = `/?task=${await createTask(ann, 'Plan')}`;
  const [page, bens] = [await open(ann, path), await open(await ann.invite(), path)];
  const notFound = bens.waitForResponse((response) => response.url().includes('/attachments/') && !response.ok());
  await page.route('**/attachments?*', (route) => notFound.then(() => route.continue()));
  await field(page, 'Write a comment').click();
  await expect(page.getByRole('toolbar')).toBeVisible();

  await handOver(field(page, 'Write a comment'), 'paste', 'Late.png', png(40, 30));
  await button(page, 'Comment').click();

  await widthOf(bens.getByRole('article').getByRole('img', { name: 'Late.png' })).toBe(40);
});

test('a file added offline to a new task outlasts a reload, holds up no edit, and arrives once', async ({
  ann,
  openFlaky,
}) => {
  const { page, network } = await openFlaky(ann);
  await addTask(page, 'Warm');
  await rows(page).first().click();
  await expect(button(page, 'Attach a file')).toBeVisible();
  await closeDialog(page);
  await network.cut();
  await addTask(page, 'Offline');
  await rows(page).filter({ hasText: 'Offline' }).click();
  await pick(page, 'Kept.txt', Buffer.from('kept'));
  await pick(page, 'Cancelled.txt', Buffer.from('cancelled'));
  await button(page, 'Cancel Cancelled.txt').click();
  await field(page, 'Add an item').fill('After the file');
  await field(page, 'Add an item').press('Enter');
  await expect(files(page)).toContainText('Waiting to be sent');

  await page.route('**/attachments?*', (route) => route.abort());
  await network.mend();
  await expect.poll(() => ann.tasks('checklist { text }')).toContainEqual({ checklist: [{ text: 'After the file' }] });
  await page.reload();
  await expect(files(page).getByRole('listitem')).toHaveText([/Kept.txt/]);

  // The first answer is lost.
  await page.unroute('**/attachments?*');
  await page.route('**/attachments?*', (route) => route.fetch({ postData: 'kept' }).then(() => route.abort()), {
    times: 1,
  });
  await settled(page);
  expect(await storedFiles(ann)).toEqual([{ name: 'Kept.txt' }]);
});

test('a refused file says why, and can still be saved', async ({ ann, open }) => {
  const page = await open(ann, `/?task=${await createTask(ann, 'Plan')}`);
  await pick(page, 'x'.repeat(256), Buffer.from('mine'));
  await expect(files(page).getByRole('alert')).toContainText('255 characters');
  await closeDialog(page);

  await syncStatus(page).getByRole('button').click();
  const saved = page.waitForEvent('download');
  await button(page, 'Save a copy').click();
  await saved;
  await button(page, 'Discard').click();
  await expect(dialog(page)).toBeHidden();
});

test("a page, a drawing or a script never runs in the app's origin, under any name or type", async ({ ann, open }) => {
  const taskId = await createTask(ann, 'Plan');
  const page = await open(ann);
  const script = 'localStorage.ran = "yes"';
  const svg = `<svg xmlns="http://www.w3.org/2000/svg"><script>${script}</script></svg>`;

  for (const [name, type, content] of [
    ['a.svg', 'image/svg+xml', svg],
    ['a.png', 'image/png', svg],
    ['a.html', 'text/html', `<script>${script}</script>`],
    ['a.gif', 'text/html', `GIF89a<script>${script}</script>`],
    ['a.js', 'text/javascript', script],
  ] as const) {
    const { url } = await attach(ann, { taskId, name }, content, { 'content-type': type });
    const { headers } = await fetch(url);
    expect(headers.get('content-type')).toBe(name === 'a.gif' ? 'image/gif' : 'application/octet-stream');
    expect(headers.get('content-security-policy')).toMatch(/^sandbox; default-src 'none'/);
    await expect(page.addScriptTag({ url })).rejects.toThrow();
    const tab = await page.context().newPage();
    await tab.goto(url).catch((error: Error) => expect(error.message).toMatch(/Download is starting|ERR_ABORTED/));
    await tab.close();
  }
  expect(await page.evaluate(() => localStorage.ran)).toBeUndefined();
});
