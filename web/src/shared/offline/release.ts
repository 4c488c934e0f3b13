import { registerSW } from 'virtual:pwa-register';
import { useConnection } from '@/shared/api/connection';
import { t } from '@/shared/api/locales';
import { showMessage } from '@/shared/api/messages';

/** Installs the service worker that opens the app without a network, and offers each new release. */
export function keepAppCached() {
  const upgrade = registerSW({
    // Reloading unasked would take away what the user is typing.
    onNeedRefresh() {
      const action = { label: t('reload'), run: () => void upgrade() };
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
