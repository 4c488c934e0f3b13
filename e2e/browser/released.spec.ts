import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { EVERYTHING } from '../released/questions';
import { Client, type Json, scratchFolder, tasklane } from '../support';
import { upload } from '../support/transfer';
import { expect, test, User } from './support/fixtures';
import { rows, settled } from './support/screens';

// Each folder holds what one release really stored, as record.ts found it. None is ever changed or removed.
const RELEASED = join(import.meta.dirname, '../released');
const folders = readdirSync(RELEASED).filter((name) => name.startsWith('format-'));

const CONTENT = 'name description status priority dueDate recurrence remindAt labels checklist { text isDone }';
const byName = [{ field: 'name', method: 'asc' }];

for (const folder of folders) {
  const file = (name: string) => join(RELEASED, folder, name);
  const json = (name: string): Json => JSON.parse(readFileSync(file(name), 'utf8'));
  const { email, password, apiToken, feedPath, everything } = json('answers.json');

  test(`${folder}: a backup's data is whole, and a browser's waiting edits are sent`, async ({
    startSystem,
    device,
  }) => {
    test.slow();
    const data = scratchFolder();
    expect(tasklane(['restore', file('backup.zip'), '--data', data]).stdout).toContain('Restored');
    const system = await startSystem({ data });
    const ann = await Object.assign(new User(system, email), { password }).signIn();

    expect(await ann.gql(EVERYTHING)).toEqual(everything);
    expect(await new Client(system, apiToken).tasks('_id', { search: 'grosse' })).toEqual([{ _id: 'archived' }]);
    expect(await (await fetch(system.url + feedPath)).text()).toContain('SUMMARY:In the feed');
    const placed = await ann.tasks('number status columnId assigneeId assigneeIds');
    expect(new Set(placed.map(({ number }) => number).filter((number) => number > 0)).size).toBe(placed.length);
    for (const { status, columnId, assigneeId, assigneeIds } of placed) {
      expect({ columnId, assigneeIds }).toEqual({ columnId: status, assigneeIds: assigneeId ? [assigneeId] : [] });
    }
    // Mutation ids and the start of a series are remembered too.
    await ann.mutate('updateTask', { _id: 'whole', name: 'Sent again', mutationId: 'take-3' }, '_id');
    await ann.mutate('updateTask', { _id: 'whole', isCompleted: true }, '_id');
    expect(await ann.tasks('name dueDate', { projectId: 'launch' })).toEqual([
      { name: 'Every field 24', dueDate: '2083-01-31' },
      { name: 'Every field 24', dueDate: '2083-02-28' },
    ]);
    expect(await ann.mutate('updateProject', { _id: 'launch', isPrivate: true }, 'version members { userId }')).toEqual(
      { version: 2, members: [{ userId: ann.id }] },
    );

    const storageState = { cookies: [], origins: [{ origin: system.url, ...json('browser.json') }] };
    const page = await (await device(ann, { baseURL: system.url, storageState })).newPage();
    await page.goto('/');
    await expect(rows(page)).toHaveText(['Renamed offline', 'In the feed', 'Made offline']);
    await settled(page);
    expect(await ann.tasks('name isCompleted checklist { text } comments { text }', { inInbox: true })).toMatchObject([
      { name: 'Renamed offline', checklist: [{ text: 'Offline item' }], comments: [{ text: 'Offline comment' }] },
      { name: 'To be ticked', isCompleted: true },
      { name: 'In the feed' },
      { name: 'Made offline' },
    ]);
  });

  for (const format of ['json', 'csv']) {
    test(`${folder}: an export as ${format} imports whole`, async ({ user }) => {
      expect(await upload(user, readFileSync(file(`export.${format}`)))).toMatchObject({
        format: 'tasklane',
        skipped: 0,
      });

      const imported = await user.tasks(
        `${CONTENT} ${format === 'json' ? '_id position createdAt comments { text }' : ''}`,
        {},
        byName,
      );
      // The assignee is no member here, and so is named below the description.
      for (const task of imported) task.description = task.description.replace(/\n\nAssignee: .*/, '');
      expect(everything.getTasks.data).toMatchObject(imported);
    });
  }
}
