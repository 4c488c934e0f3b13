import { fileURLToPath } from 'node:url';
import react from '@vitejs/plugin-react';
import { compression } from 'vite-plugin-compression2';
import { VitePWA } from 'vite-plugin-pwa';
import { defineConfig } from 'vitest/config';

const gateway = process.env.TASKLANE_URL ?? 'http://localhost:8080';
// The gateway accepts only its own origin, so the development server speaks in its name.
const toGateway = { target: gateway, changeOrigin: true, ws: true, headers: { origin: gateway } };

const installable = VitePWA({
  injectRegister: false,
  strategies: 'injectManifest',
  srcDir: 'worker',
  filename: 'sw.ts',
  manifest: {
    name: 'Tasklane',
    short_name: 'Tasklane',
    description: 'Boards for teams that update live and keep working offline.',
    theme_color: '#4f46e5',
    icons: [
      { src: '/icon-192.png', sizes: '192x192', type: 'image/png' },
      { src: '/icon-512.png', sizes: '512x512', type: 'image/png' },
      { src: '/icon-maskable.png', sizes: '512x512', type: 'image/png', purpose: 'maskable' },
    ],
  },
  injectManifest: {
    rollupFormat: 'iife',
    // Only the app itself: a user's data is kept in IndexedDB, where a sign-out can wipe it.
    globPatterns: ['**/*.{html,js,css,svg}', '**/*-latin-wght-*.woff2'],
    // The API explorer is large, few open it, and it is of no use offline.
    globIgnores: ['**/ExplorerPage-*'],
  },
});

export default defineConfig({
  plugins: [react(), installable, compression({ algorithms: ['brotliCompress', 'gzip'], threshold: 1024 })],
  resolve: { alias: { '@': fileURLToPath(new URL('src', import.meta.url)) } },
  // The content security policy allows no data: URLs for fonts.
  build: { assetsInlineLimit: 0 },
  server: { proxy: { '^/(graphql|auth/|attachments|import\\?|export\\?|calendar/.+\\.ics)': toGateway } },
  test: { environment: 'jsdom', pool: 'threads', setupFiles: 'src/shared/testing/setup.ts' },
});
