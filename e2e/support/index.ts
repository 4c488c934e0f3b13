import AxeBuilder from '@axe-core/playwright';
import { test as base, expect, type Page } from '@playwright/test';
import { mutation, User } from './api';
import { System, type Options } from './system';

export * from './api';
export * from './system';
export { until } from './until';
export { expect };

interface Fixtures {
  /** A new owner of a new organization on the shared system. */
  user: User;
  /** Starts a system for this test alone, which takes some seconds. */
  startSystem: (options?: Options) => Promise<System>;
}

export const test = base.extend<Fixtures, { system: System }>({
  system: [
    ({}, provide) => provide(new System(process.env.TASKLANE_E2E_URL ?? '', process.env.TASKLANE_E2E_DATA ?? '')),
    { scope: 'worker' },
  ],
  baseURL: ({ system }, provide) => provide(system.url),
  user: async ({ system }, provide) => provide(await User.signUp(system)),
  startSystem: async ({}, provide) => {
    const started: System[] = [];
    await provide(async (options) => {
      const system = await System.start(options);
      started.push(system);
      return system;
    });
    for (const system of started) await system.destroy();
  },
});

/** Gives the browser a session of its own for the user, and opens a page of the app. */
export async function signIn(page: Page, user: User, path = '/') {
  const data = {
    query: mutation('signIn', 'accessToken'),
    variables: { data: { email: user.email, password: user.password } },
  };
  expect(await (await page.request.post(`${user.site.url}/graphql`, { data })).json()).not.toHaveProperty('errors');
  await page.goto(user.site.url + path);
}

export async function expectAccessible(page: Page) {
  const { violations } = await new AxeBuilder({ page }).analyze();
  expect(violations.map(({ id, nodes }) => `${id}: ${nodes.map(({ html }) => html).join(' | ')}`)).toEqual([]);
}
