import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { scratchFolder, tasklane } from '../support';
import { test as base, expect, System } from './support/fixtures';
import { rows } from './support/screens';
import { createTask, updateTask } from './support/work';

/** A system of its own, whose data may be replaced. */
const test = base.extend({
  system: [
    async ({}, provide) => {
      const system = await System.start();
      await provide(system);
      await system.destroy();
    },
    { scope: 'worker', timeout: 180_000 },
  ],
});

test(
  'an open app shows what a restored backup holds, and later edits',
  { tag: '@long' },
  async ({ system, ann, open }) => {
    test.slow();
    const id = await createTask(ann, 'In the backup');
    const page = await open(ann);
    const folder = scratchFolder();
    const backup = join(folder, 'backup.zip');
    expect(tasklane(['backup', backup, '--data', system.data]).stdout).toContain('Backed up');
    for (const name of ['Lost', 'Lost too', 'Lost at last']) await updateTask(ann, id, { name });
    await createTask(ann, 'Never backed up');
    await expect(rows(page)).toHaveText(['Lost at last', 'Never backed up']);

    await system.destroy();
    expect(tasklane(['restore', backup, '--data', system.data]).stdout).toContain('Restored');
    rmSync(folder, { recursive: true });
    await system.up();

    await expect(rows(page)).toHaveText(['In the backup'], { timeout: 60_000 });
    await updateTask(ann, id, { name: 'Edited since' });
    await expect(rows(page)).toHaveText(['Edited since']);
  },
);
