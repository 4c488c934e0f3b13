// The service worker opens the app without a network, and shows pushed notifications.
import { clientsClaim } from 'workbox-core';
import { cleanupOutdatedCaches, createHandlerBoundToURL, precacheAndRoute } from 'workbox-precaching';
import { NavigationRoute, registerRoute } from 'workbox-routing';

declare const self: ServiceWorkerGlobalScope;

const NOT_PAGES_OF_THE_APP = /^\/(graphql|api|mcp|health|export|attachments|auth\/|calendar\/.+\.ics)/;

interface Push {
  title: string;
  body: string;
  url: string;
  /** The same for one task, so that its latest news replaces the rest. */
  tag: string;
}

clientsClaim();
precacheAndRoute(self.__WB_MANIFEST);
cleanupOutdatedCaches();
registerRoute(new NavigationRoute(createHandlerBoundToURL('index.html'), { denylist: [NOT_PAGES_OF_THE_APP] }));

// A new release waits until the user agrees to reload.
self.addEventListener('message', ({ data }) => {
  if ((data as { type?: string } | null)?.type === 'SKIP_WAITING') void self.skipWaiting();
});

self.addEventListener('push', (event) => {
  if (!event.data) return;
  const { title, body, url, tag } = event.data.json() as Push;
  const options = { body, tag, renotify: true, data: url, icon: '/icon-192.png' };
  event.waitUntil(self.registration.showNotification(title, options));
});

// In a tab of its own, since an open one may show a form that is half filled in, or a secret that is shown only once.
self.addEventListener('notificationclick', (event) => {
  event.notification.close();
  event.waitUntil(self.clients.openWindow(event.notification.data as string));
});
