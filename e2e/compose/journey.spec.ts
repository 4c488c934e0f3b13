// On the running stack, which needs its default settings for sign-up and mail. It adds an account, and restarts
// containers. The restore goes into a second stack, which is removed afterwards.
import { rmSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from '@playwright/test';
import { addTask, button, field, rows, settled, submit } from '../browser/support/screens';
import { newAddress, User } from '../support/api';
import { freePort, isHealthy, scratchFolder } from '../support/system';
import { upload } from '../support/transfer';
import { until } from '../support/until';
import { Mailpit, Stack } from './stack';

test('from a sign-up to a task that outlasts a crash, a restart and a restore', async ({ page }) => {
  const stack = new Stack();
  const scratch = scratchFolder();
  const site = { url: await stack.url(), mail: new Mailpit(scratch) };
  expect(await isHealthy(site.url), `Tasklane runs at ${site.url}. Start it with: docker compose up --wait`).toBe(true);
  const user = new User(site, newAddress());
  const healthy = () => until('health', () => isHealthy(site.url), 120_000);
  const names = async (of: User) => (await of.tasks('name')).map(({ name }) => name);
  const kept = ['From the browser', 'From the API', 'Grüße from a file'];

  await test.step('sign up by mail', async () => {
    await page.goto(`${site.url}/signUp`);
    await submit(field(page, 'Email'), user.email);
    await page.goto((await site.mail.take(user.email, '/verifyEmail/')).link);
    await submit(field(page, 'New password'), user.password);
    await button(page, 'Skip').click();
    await addTask(page, 'From the browser');
    await settled(page);
    await user.signIn();
    expect((await fetch(`${site.url}/icon-192.png`)).status).toBe(200);
  });

  await test.step('a live change', async () => {
    await user.mutate('createTask', { name: 'From the API', dueDate: '2030-01-31' }, '_id');
    await expect(rows(page)).toContainText(kept.slice(0, 2));
  });

  await test.step("the calendar feed links to the stack's address", async () => {
    const { resetCalendarFeed } = await user.gql('mutation { resetCalendarFeed }');
    expect(await (await fetch(resetCalendarFeed)).text()).toContain(`URL:${site.url}/tasks/`);
  });

  await test.step('an import', async () => {
    expect(await upload(user, 'Name\nGrüße from a file')).toMatchObject({ status: 200, created: 1 });
    expect(await names(user)).toEqual(kept);
  });

  await test.step('killed containers', async () => {
    await stack.compose('kill', 'task-service', 'mongodb');
    await addTask(page, 'During the outage');
    kept.push('During the outage');
    await stack.up();
    await settled(page);
    expect(await names(user)).toEqual(kept);
  });

  await test.step('down and up, which leaves no nameless volume', async () => {
    const containers = (await stack.compose('ps', '--all', '--quiet')).split('\n');
    const volumes = await stack.run(
      'docker',
      'inspect',
      '--format',
      '{{range .Mounts}}{{.Name}} {{end}}',
      ...containers,
    );
    expect(volumes).toContain('_mongodb ');
    expect(volumes).not.toMatch(/[0-9a-f]{64}/);

    await stack.compose('down');
    await stack.up();
    await healthy();
    await page.reload();
    await settled(page);
    expect(await names(user)).toEqual(kept);
  });

  await test.step('backup and restore', async () => {
    const file = join(scratch, 'backup.zip');
    await stack.run('./tasklane', 'backup', file, '--compose');
    expect(statSync(file).mode & 0o077).toBe(0);
    await expect(stack.run('./tasklane', 'restore', file, '--compose')).rejects.toThrow('Restore into an empty stack');

    const address = `127.0.0.1:${await freePort()}`;
    const second = new Stack({ COMPOSE_PROJECT_NAME: `tasklane-restored-${process.pid}`, LISTEN: address });
    try {
      await second.run('./tasklane', 'restore', file, '--compose');
      await expect(second.run('./tasklane', 'restore', file, '--compose')).rejects.toThrow('already holds');
      await second.up('gateway');
      // A token from before the backup works only if the keys came along.
      const restored = Object.assign(new User({ ...site, url: `http://${address}` }, user.email), {
        token: user.token,
        password: user.password,
      });
      expect(await names(restored)).toEqual(kept);
      expect(await names(await restored.signIn())).toEqual(kept);
    } finally {
      await second.compose('down', '--volumes');
    }
  });
  rmSync(scratch, { recursive: true });
});
