import { useState } from 'react';
import { currentOwner } from '@/shared/api/token';

/** State for typed text, which outlasts a closed dialog or a reload. `null` removes it, and so does signing out. */
export function useDraft<T>(name: string) {
  const [owner] = useState(currentOwner);
  const key = `tasklane.draft.${owner?.userId}.${owner?.orgId}.${name}`;
  const [draft, setDraft] = useState(() => JSON.parse(localStorage.getItem(key) ?? 'null') as T | null);

  function change(next: T | null) {
    setDraft(next);
    if (next) localStorage.setItem(key, JSON.stringify(next));
    else localStorage.removeItem(key);
  }

  return [draft, change] as const;
}
