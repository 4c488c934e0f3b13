import { useCallback, useState } from 'react';
import type { TaskFilters } from '@/shared/work';

type Kept = Record<string, TaskFilters>;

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

  return [state.kept, keep] as const;
}
