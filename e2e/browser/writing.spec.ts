import type { Page } from '@playwright/test';
import { expectSound } from './support/accessibility';
import { expect, test, type User } from './support/fixtures';
import { button, dialog, field, link, settled } from './support/screens';
import { createTask } from './support/work';

const descriptionOf = async (user: User) => (await user.tasks('description'))[0].description;

async function edit(page: Page, opener: string) {
  await button(page, opener).click();
  await expect(page.getByRole('toolbar')).toBeVisible();
}

async function choose(page: Page, typed: string, choice: string) {
  await page.keyboard.type(typed);
  await page.getByRole('option', { name: choice }).click();
}

test('the editor loads when it is first used, and suggests people who can see the task, and tasks', async ({
  ann,
  open,
}) => {
  const [ben, guest] = [await ann.invite(), await ann.invite('guest')];
  await ben.mutate('updateProfile', { name: 'Bén [Ops]' }, '_id');
  await guest.mutate('updateProfile', { name: 'Bea' }, '_id');
  const page = await open(ann, `/?task=${await createTask(ann, 'Plan')}`);
  await createTask(ann, 'Order paint');
  await expect(field(page, 'Write a comment')).toBeVisible();
  expect(
    await page.evaluate(() => performance.getEntriesByType('resource').some(({ name }) => name.includes('/Editor-'))),
  ).toBe(false);

  await edit(page, 'Add a description');
  await page.keyboard.type('Ask @');
  await expect(page.getByRole('option')).toHaveCount(2);
  await expectSound(page, 'the editor');
  await page.keyboard.press('Escape');
  await expect(page.getByRole('option')).toHaveCount(0);
  await choose(page, 'ben', 'Bén');
  await choose(page, 'about #pain', 'Order paint');
  await button(page, 'Bold').click();
  await page.keyboard.type('now');
  await page.keyboard.press('ControlOrMeta+End');
  await page.keyboard.press('Enter');
  await button(page, 'List with boxes').click();
  await page.keyboard.type('Sand\nPrime');
  await page.keyboard.press('ControlOrMeta+Enter');

  await expect(dialog(page).getByText('@Bén [Ops]')).toBeVisible();
  await expect(link(dialog(page), '#2')).toBeVisible();
  await page.getByRole('checkbox', { name: 'Prime' }).check();
  await settled(page);
  expect(await descriptionOf(ann)).toBe(
    `Ask [@Bén \\[Ops\\]](user:${ben.id}) about #2 **now**\n- [ ] Sand\n- [x] Prime`,
  );
});

test('opening and saving a text changes no byte of it, and typing only adds', async ({ ann, open }) => {
  const description =
    'Title\r\n=====\r\n\r\n*  [ ] odd\t\n+ __list__  \n\n\n|a|b|\n|-|:-:|\n<b>raw</b> &amp; \\* e\u0301\u00a0\n\n   ';
  const page = await open(ann, `/?task=${await createTask(ann, 'Plan', { description })}`);

  await edit(page, 'Edit description');
  await page.keyboard.type('!');
  await button(page, 'Save').click();
  await edit(page, 'Edit description');
  await button(page, 'Save').click();

  await settled(page);
  expect(await ann.tasks('description version')).toEqual([{ description: `${description}!`, version: 2 }]);
});
