import type { Page } from '@playwright/test';
import { until } from '../support';
import { pushDevice } from '../support/push';
import { expectSound } from './support/accessibility';
import { expect, test } from './support/fixtures';
import { button, closeDialog, field, heading, installed, link, PHONE, settled } from './support/screens';
import { createTask, deleteTask } from './support/work';

const bell = (page: Page) =>
  page.getByRole('navigation', { name: 'Main' }).getByRole('link', { name: 'Notifications' });

test('the bell counts live, and a notification opens its comment and is then read on every device', async ({
  ann,
  open,
}) => {
  const ben = await ann.invite();
  const taskId = await createTask(ben, 'Plan');
  for (let count = 0; count < 12; count++) await ben.mutate('addComment', { taskId, text: `Earlier ${count}` }, '_id');
  const [desktop, phone] = [await open(ann), await open(ann, '/notifications', PHONE)];
  await expect(phone.getByText('Nothing new')).toBeVisible();

  await ben.mutate('addComment', { taskId, text: `**Yours**, [@Ann](user:${ann.id})` }, '_id');
  await expect(bell(desktop)).toHaveAccessibleName('Notifications, 1 unread');
  await expect(phone.getByText('Yours, @Ann')).toBeVisible();
  await expectSound(phone, 'the notifications');
  await phone.getByRole('link', { name: /mentioned you/ }).click();

  await expect(phone.getByRole('article').filter({ hasText: 'Yours' })).toBeInViewport();
  await expect(bell(desktop)).toHaveAccessibleName('Notifications');
  await button(phone, 'Stop watching this task').click();
  await settled(phone);
  expect(await ann.tasks('watcherIds')).toEqual([{ watcherIds: [ben.id] }]);
  await closeDialog(phone);

  await ben.mutate('updateTask', { _id: taskId, assigneeId: ann.id }, '_id');
  await button(phone, 'Mark all as read').click();
  await expect(button(phone, 'Mark all as read')).toBeHidden();
});

test('notifications follow their task into the trash and out of it', async ({ ann, open }) => {
  const ben = await ann.invite();
  const _id = await createTask(ben, 'Plan', { assigneeId: ann.id });
  const page = await open(ann, '/notifications');
  await expect(bell(page)).toHaveAccessibleName('Notifications, 1 unread');
  await settled(page);

  await deleteTask(ben, _id);
  await expect(bell(page)).toHaveAccessibleName('Notifications');
  await expect(page.getByText('Nothing new')).toBeVisible();
  await ben.mutate('restoreTask', { _id }, '_id');
  await expect(bell(page)).toHaveAccessibleName('Notifications, 1 unread');

  await button(page, 'Mark all as read').click();
  await expect(bell(page)).toHaveAccessibleName('Notifications');
  await deleteTask(ben, _id);
  await expect(page.getByText('Nothing new')).toBeVisible();
});

test('an open task is read also by someone who is told of comments only by mail', async ({ ann, open }) => {
  const ben = await ann.invite();
  const taskId = await createTask(ann, 'Plan');
  await ann.mutate('updateNotificationSettings', { kind: 'commented', inApp: false }, 'morningMail');
  const page = await open(ann, `/?task=${taskId}`);
  await settled(page);

  const marking = page.waitForRequest((request) => Boolean(request.postData()?.includes('MarkRead')));
  await ben.mutate('addComment', { taskId, text: 'Seen at once' }, '_id');

  expect((await marking).postDataJSON().variables).toEqual({ data: { taskId } });
});

test("the settings keep each choice, and a mail's link turns mail off only once it is confirmed", async ({
  ann,
  open,
  system,
}) => {
  await createTask(await ann.invite(), 'Plan', { assigneeId: ann.id });
  const { headers } = await system.mail.take(ann.email, '/tasks/');
  const page = await open(ann, '/settings/notifications');
  await field(page, 'Comments: Push').uncheck();
  await field(page, 'Email me at 7:00 what is due').check();
  await expect
    .poll(() => ann.gql('{ getNotificationSettings { morningMail } }'))
    .toEqual({ getNotificationSettings: { morningMail: true } });

  await page.goto(headers['list-unsubscribe']!.slice(1, -1));
  await button(page, 'Turn them off').click();
  await expect(heading(page)).toHaveText('These mails are off');
  await link(page, 'Notification settings').click();

  await expect(field(page, 'Comments: Email')).not.toBeChecked();
  await expect(field(page, 'Comments: Push')).not.toBeChecked();
  await expect(field(page, 'Reminders: Email')).toBeChecked();
});

test('push is turned on for one device, whose service worker shows what arrives', async ({ ann, device, listen }) => {
  const receiver = await listen();
  const { device: subscription, pushes } = pushDevice(receiver);
  const context = await device(ann, { serviceWorkers: 'allow', permissions: ['notifications'] });
  // The browser's own push service is on the internet, so the receiver takes its place.
  await context.addInitScript(({ endpoint, ...keys }) => {
    Notification.requestPermission = async () => 'granted';
    PushManager.prototype.subscribe = async () =>
      ({ endpoint, toJSON: () => ({ keys }) }) as unknown as PushSubscription;
  }, subscription);
  const page = await context.newPage();
  await page.goto('/settings/notifications');
  await installed(page);
  await button(page, 'Turn push on').click();
  await expect(button(page, 'Turn push off')).toBeVisible();

  await createTask(await ann.invite(), 'Plan', { assigneeId: ann.id });
  await until('a push', () => receiver.deliveries.length);
  const shown = await context.serviceWorkers()[0]!.evaluate(
    `new Promise((resolve) => {
      registration.showNotification = async (title, { body }) => resolve({ title, body });
      dispatchEvent(new PushEvent('push', { data: ${JSON.stringify(JSON.stringify(pushes()[0]))} }));
    })`,
  );
  expect(shown).toEqual({ title: 'Plan', body: expect.stringContaining('assigned this task to you') });
});
