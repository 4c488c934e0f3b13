import { useCallback, useEffect, useMemo, useState } from 'react';
import { create } from 'zustand';
import type { TaskFilters } from '@/shared/work';

type Kept = Record<string, TaskFilters>;

const useHeldId = create<string | null>(() => null);

/** Keeps the task's row in its list for as long as the caller is mounted, whatever a teammate changes meanwhile. */
export function useHoldRow(id: string) {
  useEffect(() => {
    useHeldId.setState(id, true);
    return () => useHeldId.setState(null, true);
  }, [id]);
}

/** Tasks that a list shows although its filters leave them out, for its `alsoShown`. Other filters start afresh. */
export function useKeptInView(filters: TaskFilters) {
  const under = JSON.stringify(filters);
  const [state, setState] = useState<{ under: string; kept?: Kept }>({ under });
  if (state.under !== under) setState({ under });

  /** Keeps the task for as long as it matches `within`, or at most for `forMs`. */
  const keep = useCallback((id: string, within: TaskFilters, forMs?: number) => {
    const change = (next: (kept: Kept) => Kept) => setState(({ under, kept = {} }) => ({ under, kept: next(kept) }));
    change((kept) => ({ ...kept, [id]: within }));
    if (forMs)
      setTimeout(
        () => change((kept) => Object.fromEntries(Object.entries(kept).filter(([other]) => other !== id))),
        forMs,
      );
  }, []);

  const heldId = useHeldId();
  const alsoShown = useMemo(() => (heldId ? { ...state.kept, [heldId]: {} } : state.kept), [state.kept, heldId]);
  return [alsoShown, keep] as const;
}
