import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { scratchFolder, tasklane } from '../support';
import { expect, withOwnSystem } from './support/fixtures';
import { rows } from './support/screens';
import { createTask, updateTask } from './support/work';

const test = withOwnSystem();

test(
  'an open app shows what a restored backup holds, and later edits, also if it was offline for those',
  { tag: '@long' },
  async ({ system, ann, open }) => {
    test.slow();
    const id = await createTask(ann, 'In the backup');
    const [page, away] = [await open(ann), await open(ann)];
    const folder = scratchFolder();
    const backup = join(folder, 'backup.zip');
    expect(tasklane(['backup', backup, '--data', system.data]).stdout).toContain('Backed up');
    for (const name of ['Lost', 'Lost too', 'Lost at last']) await updateTask(ann, id, { name });
    await createTask(ann, 'Never backed up');
    for (const app of [page, away]) await expect(rows(app)).toHaveText(['Lost at last', 'Never backed up']);
    await away.context().setOffline(true);

    await system.destroy();
    expect(tasklane(['restore', backup, '--data', system.data]).stdout).toContain('Restored');
    rmSync(folder, { recursive: true });
    await system.up();

    await expect(rows(page)).toHaveText(['In the backup'], { timeout: 60_000 });
    // As many edits as were lost, so that the task has the same version as the copy of the app that is away.
    for (const name of ['Edited', 'Edited again', 'Edited at last']) {
      await updateTask(ann, id, { name });
      await expect(rows(page)).toHaveText([name]);
    }
    await away.context().setOffline(false);
    await expect(rows(away)).toHaveText(['Edited at last']);
  },
);
