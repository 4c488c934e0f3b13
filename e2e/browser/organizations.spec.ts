import { TOTP } from 'otpauth';
import { expectSound } from './support/accessibility';
import { confirmWithPassword } from './support/credentials';
import { expect, test } from './support/fixtures';
import {
  addTask,
  button,
  dialog,
  field,
  heading,
  link,
  messages,
  picker,
  rows,
  settled,
  submit,
} from './support/screens';
import { everythingStored } from './support/storage';
import { createOrganization, createTask, storedNames, tokenRefused } from './support/work';

const BARRED = 'Two-factor authentication is required';

test('a required second factor bars a member until they set it up, and their waiting edit is kept', async ({
  ann,
  open,
  openFlaky,
}) => {
  const ben = await ann.invite();
  const owner = await open(ann, '/settings/team');
  await expect(link(owner, 'To require it, first set it up for your own account.')).toBeVisible();
  await ann.turnTotpOn();
  await owner.reload();
  const { page, network } = await openFlaky(ben);
  await addTask(page, 'Made online');
  await settled(page);
  await network.cut();
  await addTask(page, 'Made offline');

  await button(owner, 'Require two-factor authentication').click();
  await expect(button(owner, 'Stop requiring it')).toBeVisible();
  await tokenRefused(ben);
  await ann.refresh();
  await network.mend();
  await expect(heading(page)).toHaveText(BARRED);
  await expect(page.getByText('Your unsent change is kept')).toBeVisible();
  await expect(button(page, 'Sign out')).toHaveText('Sign out');
  await expectSound(page, 'the required second factor');

  await button(page, 'Set up two-factor authentication').click();
  await confirmWithPassword(page, ben);
  await submit(
    field(page, 'Code from the app'),
    new TOTP({ secret: await field(page, 'Key').inputValue() }).generate(),
  );
  await expect.poll(() => storedNames(ann)).toEqual(['Made online', 'Made offline']);
  await expect(field(page, 'Recovery codes')).toBeVisible();
  await button(page, 'Done').click();
  await expect(rows(page)).toHaveText(['Made online', 'Made offline']);
  await settled(page);
});

test(
  'a barred member gets back in when the rule is lifted, or can switch organization and leave',
  { tag: '@long' },
  async ({ ann, open }) => {
    const ben = await ann.invite();
    await createOrganization(ben);
    await ann.turnTotpOn();
    async function require(isRequired: boolean) {
      await ann.mutate('requireSecondFactor', { isRequired }, '_id');
      await ann.refresh();
    }
    const page = await open(ben, `/?org=${ann.orgId}`);

    await require(true);
    await expect(heading(page)).toHaveText(BARRED);
    await require(false);
    await settled(page);

    await require(true);
    await field(page, 'Switch organization').selectOption('Elsewhere');
    await expect(picker(page, 'Organization')).toHaveText('Elsewhere');

    await page.goto(`/?org=${ann.orgId}`);
    await button(page, 'Leave organization').click();
    await button(page, 'Leave').click();
    await expect(picker(page, 'Organization')).toHaveText('Elsewhere');
    await ann.refresh();
    expect((await ann.gql('{ getMembers { _id } }')).getMembers).toHaveLength(1);
  },
);

test("an organization is deleted after its name and proof, and leaves its members' browsers", async ({ ann, open }) => {
  await ann.mutate('renameOrganization', { name: 'Ann’s Bakery' }, '_id');
  await createTask(ann, 'Secret recipe');
  const member = await open(await ann.invite());
  const owner = await open(ann);
  for (const page of [owner, member]) await expect.poll(() => everythingStored(page)).toContain('Secret recipe');
  await owner.route('**/graphql', (route) =>
    route.request().postDataJSON().operationName === 'CreateTask' ? route.abort() : route.continue(),
  );
  await addTask(owner, 'Secret draft');

  await link(owner, 'Settings').click();
  await link(owner, 'Team').click();
  await button(owner, 'Delete organization').click();
  await field(owner, 'Name of the organization').fill('Bakery');
  await expect(button(dialog(owner), 'Delete it for good')).toBeDisabled();
  await submit(field(owner, 'Name of the organization'), "Ann's Bakery");
  await confirmWithPassword(owner, ann);
  await expect(messages(owner)).toContainText('Bakery is deleted');

  for (const page of [owner, member]) {
    await expect(page.getByText('The team inbox is empty')).toBeVisible();
    await expect.poll(() => everythingStored(page)).not.toMatch(/Secret|Bakery/);
  }
});
