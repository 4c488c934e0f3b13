import { download, upload } from '../support/transfer';
import { expect, test, type User } from './support/fixtures';
import { dialog, field, rows } from './support/screens';
import { createTask } from './support/work';

// What one person can store must not break the pages of the others.

/** Java knows this zone, and browsers do not. */
const UNKNOWN_ZONE = 'UTC+01:00';

/** Imports the user's only task once more, as "Imported", with what the API would refuse. */
async function importCopy(user: User, fields: object, activity: object[] = []) {
  const file = await (await download(user, 'json')).json();
  Object.assign(file.tasks[0], { id: 'copy', name: 'Imported', ...fields });
  file.activity = activity.map((entry) => ({ taskId: 'copy', ...entry }));
  expect(await upload(user, JSON.stringify(file), 'name=Tasks.json&structure=keep')).toMatchObject({ created: 1 });
}

test('a due time in a zone that the browser does not know names that zone', async ({ ann, open }) => {
  await createTask(ann, 'Call', { dueDate: '2083-01-31', dueTime: '17:00' });
  await importCopy(ann, { dueTimeZone: UNKNOWN_ZONE });

  const page = await open(ann);

  await expect(page.getByRole('listitem').filter({ hasText: 'Imported' })).toContainText(UNKNOWN_ZONE);
});

test('a task opens whatever its description and its imported activity hold', async ({ ann, open }) => {
  await createTask(ann, 'Odd', { description: `${'>'.repeat(20_000)} deep` });
  const odd = { dueDate: '31.01.2027', dueTime: '5pm', remindAt: 'soon' };
  const activity = [...Object.entries(odd), ['__proto__', 'x']].map(([field, to]) => ({ field, to }));
  await importCopy(ann, {}, activity);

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
