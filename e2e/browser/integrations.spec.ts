import { expectSound } from './support/accessibility';
import { expect, test } from './support/fixtures';
import { button, closeDialog, dialog, field, link, submit } from './support/screens';
import { createTask } from './support/work';

test('an admin adds a webhook, sends a test, sees why it failed and sends it again', async ({ ann, open, listen }) => {
  const receiver = await listen();
  const page = await open(ann, '/settings/webhooks');
  await button(page, 'Add a webhook').click();
  await submit(field(page, 'Address'), 'example.com');
  await expect(page.getByRole('alert')).toContainText('https://example.com/hook');
  await field(page, 'A task is changed').uncheck();
  await expectSound(page, 'the form');
  await submit(field(page, 'Address'), receiver.url);
  receiver.secret = await field(page, 'Signing secret').inputValue();
  await expect(page.locator('main')).toContainText('8 kinds of event');

  receiver.answer = (response) => response.writeHead(503).end();
  await button(page, 'Deliveries').click();
  await button(page, 'Send a test').click();
  await expect(dialog(page)).toContainText('Failed · HTTP 503');
  await expectSound(page, 'the deliveries');
  await button(page, 'Turn off').click();
  await expect(button(page, 'Send again')).toBeDisabled();
  receiver.answer = (response) => response.end();
  await button(page, 'Turn on').click();
  await button(page, 'Send again').click();
  await expect(dialog(page)).toContainText('Delivered · HTTP 200');
  expect(receiver.events().at(-1)).toMatchObject({ type: 'webhook.test' });

  await closeDialog(page);
  await button(page, /^Delete the webhook/).click();
  await button(page, 'Delete').click();
  await expect(button(page, 'Deliveries')).toBeHidden();
  expect(await ann.gql('{ getWebhooks { _id } }')).toEqual({ getWebhooks: [] });
});

test('a webhook shows neither a secret that was replaced, nor that it is on once its address is gone', async ({
  ann,
  open,
  listen,
}) => {
  const receiver = await listen();
  receiver.answer = (response) => response.writeHead(410).end();
  const page = await open(ann, '/settings/webhooks');
  await button(page, 'Add a webhook').click();
  await submit(field(page, 'Address'), receiver.url);
  await expect(field(page, 'Signing secret')).toBeVisible();

  await button(page, 'Deliveries').click();
  await button(page, 'New secret').click();
  receiver.secret = await field(dialog(page), 'Signing secret').inputValue();
  await button(page, 'Send a test').click();
  await expect(dialog(page)).toContainText('Off: the receiver answered that the address is gone');
  await closeDialog(page);

  await expect(field(page, 'Signing secret')).toHaveValue(receiver.secret);
  await button(page, /^Delete the webhook/).click();
  await button(page, 'Delete').click();
  await expect(field(page, 'Signing secret')).toBeHidden();
});

test('a token that has expired says so', async ({ ann, open }) => {
  await ann.mutate('createApiToken', { name: 'Brief', expiresAt: Date.now() + 3_600_000 }, 'secret');
  const page = await open(ann, '/settings/integrations');
  await expect(page.locator('main')).toContainText('expires');

  await page.clock.setFixedTime(Date.now() + 7_200_000);
  await page.reload();

  await expect(page.locator('main')).toContainText('expired');
});

test('the settings for an assistant work as they are shown', async ({ ann, open }) => {
  const page = await open(ann, '/settings/integrations');
  await submit(field(page, 'Token name'), 'Assistant');
  await expect(field(page, 'Your new token')).toBeVisible();

  const { url, headers } = JSON.parse(await field(page, 'Settings for your MCP client').inputValue()).mcpServers
    .tasklane;
  const answer = await page.request.post(url, { headers, data: { jsonrpc: '2.0', id: 1, method: 'tools/list' } });
  expect((await answer.json()).result.tools).toHaveLength(6);
});

test('the API explorer loads only when opened and only from us, suggests fields and runs as the user', async ({
  ann,
  system,
  open,
}) => {
  await createTask(ann, 'Explored');
  const page = await open(ann, '/settings/integrations');
  const loaded = () => page.evaluate(() => performance.getEntriesByType('resource').map(({ name }) => name));
  expect((await loaded()).join()).not.toContain('Explorer');
  expect(await (await page.request.get('/sw.js')).text()).not.toContain('Explorer');

  await link(page, 'Explore the API').click();
  await button(page, 'Run').click();
  await expect(field(page, 'Answer')).toContainText('"name": "Explored"');
  await field(page, 'Operation').fill('{ me { timeZ');
  await page.keyboard.press('Control+Space');
  await expect(page.getByRole('option', { name: /timeZone/ })).toBeVisible();
  await field(page, 'Search the schema').fill('Task.remindAt');
  await expect(page.getByText('When a reminder goes to')).toBeVisible();
  expect((await loaded()).join()).toContain('Explorer');
  expect((await loaded()).filter((url) => !url.startsWith(system.url))).toEqual([]);
});
