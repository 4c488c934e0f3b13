import { type ReactNode, Suspense } from 'react';
import { showError } from '@/shared/api';
import { Boundary } from './Boundary';

/**
 * Holds a dialog or popup whose script is loaded on demand, and has no children while that is closed. If it fails, or its
 * script cannot be loaded, it is closed with a message, and the page behind it stays in use.
 */
export function LazyOverlay({ close, children }: { close: () => void; children: ReactNode }) {
  function giveUp(error: unknown) {
    showError(error);
    close();
  }
  return (
    <Suspense>
      {children && (
        <Boundary fallback={null} onFailure={giveUp}>
          {children}
        </Boundary>
      )}
    </Suspense>
  );
}
