import type { Page } from '@playwright/test';

/** Everything that the page's origin keeps in this browser, as text. */
export const everythingStored = async (page: Page) =>
  JSON.stringify([
    await page.context().storageState({ indexedDB: true }),
    await page.evaluate(async () => {
      const cached = [];
      for (const name of await caches.keys()) {
        for (const response of await (await caches.open(name)).matchAll()) cached.push(await response.text());
      }
      return [{ ...sessionStorage }, history.state, cached];
    }),
  ]);
