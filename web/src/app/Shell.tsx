import { Menu } from 'lucide-react';
import { lazy, Suspense, useEffect, useState } from 'react';
import { Outlet, useLocation } from 'react-router';
import { SelectionActions } from '@/features/selection/Selected';
import { useBrowserDefaults } from '@/features/settings/firstProfile';
import { SyncIndicator } from '@/features/sync/SyncIndicator';
import { OpenTask } from '@/features/task/OpenTask';
import { undoLastStep } from '@/features/task/undo';
import { IconButton } from '@/shared/ui/Button';
import { useShortcuts } from '@/shared/ui/keyboard';
import { LazyOverlay } from '@/shared/ui/LazyOverlay';
import { Loading } from '@/shared/ui/State';
import { useLazily } from '@/shared/ui/useLazily';
import { useUnread } from '@/shared/work';
import { ErrorBoundary } from './failures';
import { useT } from './locales';
import styles from './Shell.module.css';
import { Sidebar } from './Sidebar';
import { type Overlay, useCommands } from './useCommands';

const Dialog = lazy(async () => ({ default: (await import('@/shared/ui/Dialog')).Dialog }));
const Palette = lazy(() => import('@/features/search/Palette'));
const ProjectDialog = lazy(() => import('@/features/project/ProjectDialog'));
const ShortcutList = lazy(() => import('./ShortcutList'));

/** Until a service worker has the app, a script that was not fetched while online would be missing offline. */
function fetchEditingScripts() {
  const timer = setTimeout(() => {
    void Promise.allSettled([
      import('@/features/task/dialog/TaskDialog'),
      import('@/features/task/dialog/datePopups'),
      import('@/shared/ui/picker/ChoicePopup'),
      import('@/features/search/Palette'),
      import('@/features/project/ProjectDialog'),
      import('@/features/project/sharing/ShareDialog'),
      import('@/features/board/editing/ColumnDialog'),
      import('@/features/selection/BulkBar'),
      import('@/features/views/ViewDialog'),
    ]);
  }, 3_000);
  return () => clearTimeout(timer);
}

export function Shell() {
  const t = useT();
  const { pathname, key } = useLocation();
  // An overlay belongs to the place where it was opened, and closes when the user goes on.
  const [opened, setOpened] = useState<{ overlay: Overlay; at: string }>();
  if (opened && opened.at !== key) setOpened(undefined);
  const overlay = useLazily(opened?.overlay);
  const show = (overlay: Overlay) => setOpened({ overlay, at: key });
  const close = () => setOpened(undefined);

  const commands = useCommands(show);
  useShortcuts({
    'mod+k': () => show('palette'),
    'mod+z': undoLastStep,
    ...Object.fromEntries(commands.flatMap(({ keys, run }) => (keys ? [[keys, run]] : []))),
  });
  useBrowserDefaults();
  useEffect(fetchEditingScripts, []);

  return (
    <div className={styles.shell}>
      <a href="#content" className={styles.skip}>
        {t('skip')}
      </a>
      <div className={styles.side}>
        <Sidebar show={show} />
      </div>
      <main id="content" tabIndex={-1} className={styles.main}>
        <IconButton
          icon={Menu}
          label={t('menu')}
          data-unread={useUnread() > 0 || undefined}
          className={styles.menu}
          onClick={() => show('menu')}
        />
        <SelectionActions />
        <ErrorBoundary key={pathname}>
          <Suspense fallback={<Loading />}>
            <Outlet />
          </Suspense>
        </ErrorBoundary>
      </main>
      <SyncIndicator />
      <OpenTask />
      <LazyOverlay close={close}>
        {overlay && (
          <>
            {overlay === 'menu' && (
              <Dialog title={t('menu')} shape="drawer" bare onClose={close}>
                <Sidebar show={show} />
              </Dialog>
            )}
            {overlay === 'palette' && <Palette commands={commands} onClose={close} />}
            {overlay === 'newProject' && <ProjectDialog onClose={close} />}
            {overlay === 'shortcuts' && <ShortcutList commands={commands} onClose={close} />}
          </>
        )}
      </LazyOverlay>
    </div>
  );
}
