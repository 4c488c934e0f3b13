import { fileURLToPath } from 'node:url';
import react from '@vitejs/plugin-react';
import { defineConfig } from 'vitest/config';

const gateway = process.env.TASKLANE_URL ?? 'http://localhost:8080';
// The gateway accepts only its own origin, so the development server speaks in its name.
const toGateway = { target: gateway, changeOrigin: true, ws: true, headers: { origin: gateway } };

export default defineConfig({
  plugins: [react()],
  resolve: { alias: { '@': fileURLToPath(new URL('src', import.meta.url)) } },
  // The content security policy allows no data: URLs for fonts.
  build: { assetsInlineLimit: 0 },
  server: { proxy: { '^/(graphql|auth/|import\\?|export\\?|calendar/.+\\.ics)': toGateway } },
  test: { environment: 'jsdom', pool: 'threads', setupFiles: 'src/shared/testing/setup.ts' },
});
