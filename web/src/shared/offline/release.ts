import { registerSW } from 'virtual:pwa-register';
import { useConnection } from '@/shared/api/connection';
import { t } from '@/shared/api/locales';
import { showMessage } from '@/shared/api/messages';

/** Installs the service worker that opens the app without a network, and offers each new release. */
export function keepAppCached() {
  let isAsked = false;
  let isInstalled = false;

  function reload() {
    isAsked = true;
    if (isInstalled) location.reload();
    else void upgrade();
  }

  const upgrade = registerSW({
    // Reloading unasked would take away what the user is typing, also when another tab has installed the release.
    onNeedReload() {
      isInstalled = true;
      if (isAsked) reload();
    },
    onNeedRefresh() {
      const action = { label: t('reload'), run: reload };
      showMessage({ id: 'newRelease', type: 'info', text: t('newRelease'), action, expiresIn: null });
    },
    // A release restarts the gateway, so a reconnect is the moment to look for one.
    onRegisteredSW(_url, registration) {
      useConnection.subscribe(({ isLive }, before) => {
        if (isLive && !before.isLive) registration?.update().catch(() => undefined);
      });
    },
  });
}
