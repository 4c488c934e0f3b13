import { defineConfig } from '@playwright/test';
import { chromiumOptions } from '../support/chromium';

export default defineConfig({
  workers: 1,
  // The first backup builds its image.
  timeout: 900_000,
  expect: { timeout: 30_000 },
  reporter: 'list',
  outputDir: '../test-results',
  use: { locale: 'en-US', screenshot: 'only-on-failure', launchOptions: chromiumOptions() },
});
