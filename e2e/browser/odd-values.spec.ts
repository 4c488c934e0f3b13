import { download, upload } from '../support/transfer';
import { expect, test } from './support/fixtures';
import { dialog, field, rows } from './support/screens';
import { createTask } from './support/work';

// What one person can store must not break the pages of the others.

/** Java knows this zone, and browsers do not. */
const UNKNOWN_ZONE = 'UTC+01:00';

test('a due time in a zone that the browser does not know names that zone', async ({ ann, open }) => {
  await createTask(ann, 'Call', { dueDate: '2083-01-31', dueTime: '17:00' });
  const file = await (await download(ann, 'json')).json();
  Object.assign(file.tasks[0], { id: 'other', name: 'Imported', dueTimeZone: UNKNOWN_ZONE });
  expect(await upload(ann, JSON.stringify(file), 'name=Tasks.json&structure=keep')).toMatchObject({ created: 1 });

  const page = await open(ann);

  await expect(page.getByRole('listitem').filter({ hasText: 'Imported' })).toContainText(UNKNOWN_ZONE);
});

test('a task opens whatever its description and its imported activity hold', async ({ ann, open }) => {
  await createTask(ann, 'Odd', { description: `${'>'.repeat(20_000)} deep` });
  const file = await (await download(ann, 'json')).json();
  Object.assign(file.tasks[0], { id: 'other', name: 'Imported' });
  const odd = { dueDate: '31.01.2027', dueTime: '5pm', remindAt: 'soon' };
  file.activity = [...Object.entries(odd), ['__proto__', 'x']].map(([field, to]) => ({ taskId: 'other', field, to }));
  expect(await upload(ann, JSON.stringify(file), 'name=Tasks.json&structure=keep')).toMatchObject({ created: 1 });

  const page = await open(ann);
  await rows(page).filter({ hasText: 'Imported' }).click();

  await expect(field(dialog(page), 'Name')).toHaveValue('Imported');
  await expect(dialog(page)).toContainText('>>> deep');
  for (const value of Object.values(odd)) await expect(dialog(page)).toContainText(value);
});

test("a profile's zone that this browser does not know gives way to the device's", async ({ ann, open }) => {
  await createTask(ann, 'Call', { dueDate: '2083-01-31' });
  await ann.mutate('updateProfile', { timeZone: 'America/Coyhaique' }, '_id');
  const page = await open(ann, '/settings');
  await page.addInitScript(() => {
    // As in a browser that is older than the zone.
    Intl.DateTimeFormat = new Proxy(Intl.DateTimeFormat, {
      construct(Format, [locale, options]) {
        if (options?.timeZone === 'America/Coyhaique') throw new RangeError('Invalid time zone');
        return new Format(locale, options);
      },
    });
  });

  await page.goto('/');

  await expect(rows(page)).toHaveText(['Call']);
});
