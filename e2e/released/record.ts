// Records what a release stores, for released.spec.ts to open with every later one. See CONTRIBUTING.md.
import { execFileSync } from 'node:child_process';
import { mkdirSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { chromium, expect, type Page } from '@playwright/test';
import { button, closeDialog, dialog, field, quickAdd, rows, signIn, submit } from '../browser/support/screens';
import { User } from '../support/api';
import { chromiumOptions } from '../support/chromium';
import { System, tasklane } from '../support/system';
import { download } from '../support/transfer';
import { EVERYTHING } from './questions';

const [unpackedPackage, name] = process.argv.slice(2);
if (!unpackedPackage || !name) throw new Error('Usage: record.ts UNPACKED_PACKAGE FOLDER_NAME');
process.env.TASKLANE_E2E_HOME = resolve(unpackedPackage);
const folder = join(import.meta.dirname, name);
const save = (file: string, json: unknown) => writeFileSync(join(folder, file), `${JSON.stringify(json, null, 2)}\n`);

async function fill(ann: User) {
  const ben = await ann.invite('viewer');
  await ann.mutate('inviteMember', { email: 'invited@example.com' }, '_id');
  await ann.mutate('createProject', { _id: 'launch', name: 'Launch', color: '#14b8a6' }, '_id');
  await ann.mutate('createProject', { _id: 'old', name: 'Old' }, '_id');
  await ann.mutate('updateProject', { _id: 'old', isArchived: true, mutationId: 'archive' }, '_id');
  for (const task of [
    { _id: 'plain', name: 'Plain' },
    { _id: 'ticked', name: 'To be ticked' },
    { _id: 'archived', name: 'Größe 会議', projectId: 'old', status: 'done' },
    { _id: 'trashed', name: 'Trashed' },
    {
      _id: 'whole',
      name: 'Every field',
      description: '# Plan\n- [x] one',
      projectId: 'launch',
      status: 'review',
      priority: 'high',
      dueDate: '2083-01-31',
      recurrence: 'FREQ=MONTHLY',
      remindAt: Date.UTC(2083, 0, 30),
      assigneeId: ben.id,
      labels: ['ops', 'ä'],
    },
    { _id: 'mine', name: 'In the feed', dueDate: '2083-03-01' },
  ]) {
    await ann.mutate('createTask', task, '_id');
  }
  await ann.mutate('deleteTask', { _id: 'trashed' });
  await ann.mutate('setChecklistItem', { taskId: 'whole', _id: 'step', text: 'Step', isDone: true }, '_id');
  await ann.mutate('addComment', { taskId: 'whole', text: 'A comment' }, '_id');
  // More activity than a task holds by itself.
  for (let take = 0; take < 25; take++)
    await ann.mutate('updateTask', { _id: 'whole', name: `Every field ${take}`, mutationId: `take-${take}` }, '_id');
}

async function editOffline(page: Page) {
  await quickAdd(page).focus();
  await button(page, 'Plain').click();
  await expect(field(page, 'Write a comment')).toBeVisible();
  await page.context().setOffline(true);
  await submit(field(page, 'Add an item'), 'Offline item');
  await field(page, 'Write a comment').fill('Offline comment');
  await button(dialog(page), 'Comment').click();
  await closeDialog(page);
  await field(page, 'Complete To be ticked').click();
  await button(page, 'Rename Plain').click();
  await submit(field(page, 'Name'), 'Renamed offline');
  await submit(quickAdd(page), 'Made offline');
  await expect(rows(page).last()).toHaveText('Made offline');
  await expect(page.getByText('5 changes waiting')).toBeVisible();
}

mkdirSync(folder, { recursive: true });
const system = await System.start();
const browser = await chromium.launch(chromiumOptions());
try {
  const ann = await User.signUp(system);
  await fill(ann);
  const apiToken = (await ann.mutate('createApiToken', { name: 'Script' }, 'secret')).secret;
  const feedPath = new URL((await ann.gql('mutation { resetCalendarFeed }')).resetCalendarFeed, system.url).pathname;

  const page = await browser.newPage({ baseURL: system.url, serviceWorkers: 'block', locale: 'en-US' });
  await page.goto('/signIn');
  await signIn(page, ann);
  await expect(rows(page).first()).toBeVisible();
  await editOffline(page);
  const { localStorage, indexedDB } = (await page.context().storageState({ indexedDB: true })).origins[0] as never;
  save('browser.json', { localStorage, indexedDB });

  save('answers.json', {
    email: ann.email,
    password: ann.password,
    apiToken,
    feedPath,
    everything: await ann.gql(EVERYTHING),
  });
  for (const format of ['json', 'csv'])
    writeFileSync(join(folder, `export.${format}`), Buffer.from(await (await download(ann, format)).arrayBuffer()));
  const backup = join(folder, 'backup.zip');
  expect(tasklane(['backup', backup, '--data', system.data]).stdout).toContain('Backed up');
  // No private key goes into the repository. The launcher makes new ones.
  execFileSync('zip', ['--delete', '--quiet', backup, 'keys/*']);
} finally {
  await browser.close();
  await system.destroy();
}
