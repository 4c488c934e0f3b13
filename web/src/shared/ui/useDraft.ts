import { useEffect, useState } from 'react';
import { currentOwner } from '@/shared/api/token';

const read = (key: string): unknown => JSON.parse(localStorage.getItem(key) ?? 'null');

/** State for typed text, which outlasts a closed dialog or a reload. `null` removes it, and so does signing out. */
export function useDraft<T>(name: string, { followsOtherTabs = true } = {}) {
  const [owner] = useState(currentOwner);
  const key = `tasklane.draft.${owner?.userId}.${owner?.orgId}.${name}`;
  const [draft, setDraft] = useState(() => read(key) as T | null);

  // Or this tab's next change would replace a text that it has never shown.
  useEffect(() => {
    const follow = (event: StorageEvent) => followsOtherTabs && event.key === key && setDraft(read(key) as T | null);
    window.addEventListener('storage', follow);
    return () => window.removeEventListener('storage', follow);
  }, [key, followsOtherTabs]);

  function change(next: T | null) {
    setDraft(next);
    if (next) localStorage.setItem(key, JSON.stringify(next));
    else localStorage.removeItem(key);
  }

  return [draft, change] as const;
}
