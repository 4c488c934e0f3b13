import { defineConfig } from '@playwright/test';
import { chromiumOptions } from './support/chromium';

export default defineConfig({
  globalSetup: './support/setup.ts',
  // The system under test has the same two cores.
  workers: 1,
  timeout: 120_000,
  expect: { timeout: 15_000 },
  forbidOnly: Boolean(process.env.CI),
  // A spec that needs its second try is listed as flaky.
  retries: process.env.CI ? 1 : 0,
  reporter: 'list',
  projects: [
    { name: 'api', testDir: 'api' },
    {
      name: 'browser',
      testDir: 'browser',
      use: {
        locale: 'en-US',
        screenshot: 'only-on-failure',
        launchOptions: chromiumOptions(),
      },
    },
  ],
});
