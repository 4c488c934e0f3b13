import { type KeyboardEvent as ReactKeyboardEvent, useEffect, useEffectEvent } from 'react';

const SEQUENCE_WITHIN_MS = 1_000;

/** Enter also confirms a candidate of an input method, which must not submit anything. */
export const isEnter = (event: ReactKeyboardEvent) => event.key === 'Enter' && !event.nativeEvent.isComposing;

export const isModEnter = (event: ReactKeyboardEvent) => isEnter(event) && (event.ctrlKey || event.metaKey);

let previous = { key: '', at: -Infinity };
// On the window, so that it runs after every shortcut has looked at the key before this one.
window.addEventListener('keydown', ({ key, timeStamp }) => (previous = { key, at: timeStamp }));

function nameOf({ key, ctrlKey, metaKey, altKey, target, timeStamp }: KeyboardEvent) {
  if (altKey || document.querySelector('[role=dialog]')) return;
  if (ctrlKey || metaKey) return `mod+${key}`;
  if (target instanceof Element && target.matches('input:not([type=checkbox]), textarea, select')) return;
  return previous.key === 'g' && timeStamp - previous.at < SEQUENCE_WITHIN_MS ? `g ${key}` : key;
}

/** Binds keys such as `c`, `g i` or `mod+k`. They rest while a dialog is open, and plain ones while the user types. */
export function useShortcuts(bindings: Record<string, () => void>) {
  const onKeyDown = useEffectEvent((event: KeyboardEvent) => {
    const run = bindings[nameOf(event) ?? ''];
    if (!run || event.defaultPrevented) return;
    event.preventDefault();
    run();
  });
  useEffect(() => {
    document.addEventListener('keydown', onKeyDown);
    return () => document.removeEventListener('keydown', onKeyDown);
  }, []);
}
