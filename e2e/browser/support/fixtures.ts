import type { BrowserContext, BrowserContextOptions, Page } from '@playwright/test';
import { test as base, expect, mutation, System, type User } from '../../support';
import { unreliableNetwork } from './network';
import { settled } from './screens';

export { expect, newAddress, System, User } from '../../support';

interface Fixtures {
  ann: User;
  /** A browser of its own, with a session if there is a user. */
  device: (user?: User, options?: BrowserContextOptions) => Promise<BrowserContext>;
  /** Opens the app on a new device, and waits until it is live. */
  open: (user: User, path?: string, options?: BrowserContextOptions) => Promise<Page>;
  /** The same, behind a network that the test controls. */
  openFlaky: (
    user: User,
    path?: string,
    options?: BrowserContextOptions,
  ) => Promise<{ page: Page; network: Awaited<ReturnType<typeof unreliableNetwork>> }>;
}

async function visit(context: BrowserContext, path: string) {
  const page = await context.newPage();
  await page.goto(path);
  await settled(page);
  return page;
}

export const test = base.extend<Fixtures>({
  // Installing the app in every test would only cost time.
  serviceWorkers: 'block',

  ann: ({ user }, provide) => provide(user),

  device: async ({ browser }, provide) => {
    const contexts: BrowserContext[] = [];
    const uncaught: string[] = [];
    await provide(async (user, options) => {
      const context = await browser.newContext(options);
      contexts.push(context);
      context.on('weberror', (event) => uncaught.push(String(event.error().stack)));
      context.on(
        'console',
        (message) => message.text().includes('Content Security Policy') && uncaught.push(message.text()),
      );
      if (user) {
        const variables = { data: { email: user.email, password: user.password } };
        const answer = await context.request.post('/graphql', {
          data: { query: mutation('signIn', 'accessToken'), variables },
        });
        expect(await answer.json()).not.toHaveProperty('errors');
      }
      return context;
    });
    for (const context of contexts) {
      // A request may still be on its way through the unreliable network.
      await context.unrouteAll({ behavior: 'ignoreErrors' });
      await context.close();
    }
    expect(uncaught).toEqual([]);
  },

  open: ({ device }, provide) =>
    provide(async (user, path = '/', options = {}) => visit(await device(user, options), path)),

  openFlaky: ({ device }, provide) =>
    provide(async (user, path = '/', options = {}) => {
      const context = await device(user, options);
      const network = await unreliableNetwork(context);
      return { network, page: await visit(context, path) };
    }),
});

/** For tests that share a system of their own, whose processes they may kill and whose data they may replace. */
export const withOwnSystem = (env?: Record<string, string>) =>
  test.extend({
    system: [
      async ({}, provide) => {
        const system = await System.start({ env });
        await provide(system);
        await system.destroy();
      },
      { scope: 'worker', timeout: 180_000 },
    ],
  });
