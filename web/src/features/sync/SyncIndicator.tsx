import { CloudOff, RefreshCw, TriangleAlert } from 'lucide-react';
import { lazy, useState } from 'react';
import { classes } from '@/shared/ui/classes';
import { LazyOverlay } from '@/shared/ui/LazyOverlay';
import { useDebounced } from '@/shared/ui/useDebounced';
import { useRefusedEdits, useRefusedFiles, useSyncStatus } from '@/shared/work';
import { useT } from './locales';
import styles from './sync.module.css';

const RefusedEditsDialog = lazy(() => import('./refused/RefusedEditsDialog'));

/** An edit or a reconnect that takes less is not worth a word. */
const SHOW_AFTER_MS = 1_500;

export function SyncIndicator() {
  const t = useT();
  const { connection, waiting, elsewhere } = useSyncStatus();
  const refused = useRefusedEdits();
  const [isReviewing, setReviewing] = useState(false);
  const refusedFiles = useRefusedFiles();
  const refusals = refused.length + refusedFiles.length;
  if (isReviewing && refusals === 0) setReviewing(false);

  const isBusy = connection !== 'live' || waiting > 0;
  const isSlow = useDebounced(isBusy, SHOW_AFTER_MS, false) && isBusy;
  const isShown = connection === 'offline' || isSlow;
  const notes = [
    isShown && connection !== 'live' && t(connection),
    isShown && waiting > 0 && t('waiting', { count: waiting }),
    elsewhere > 0 && t('elsewhere', { count: elsewhere }),
  ].filter(Boolean);

  return (
    <>
      <div
        role="status"
        aria-live="polite"
        aria-label={t('status')}
        data-state={isBusy ? 'busy' : 'settled'}
        className={classes(styles.indicator, 'screen-only')}
      >
        {notes.length > 0 && (
          <p className={styles.pill}>
            {connection === 'offline' ? <CloudOff /> : <RefreshCw />}
            {notes.join(' · ')}
          </p>
        )}
        {refusals > 0 && (
          <button className={styles.pill} onClick={() => setReviewing(true)}>
            <TriangleAlert />
            {t('refused', { count: refusals })} · {t('review')}
          </button>
        )}
      </div>
      <LazyOverlay close={() => setReviewing(false)}>
        {isReviewing && <RefusedEditsDialog edits={refused} files={refusedFiles} onClose={() => setReviewing(false)} />}
      </LazyOverlay>
    </>
  );
}
