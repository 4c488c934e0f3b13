import { type KeyboardEvent as ReactKeyboardEvent, useEffect, useEffectEvent } from 'react';

const SEQUENCE_WITHIN_MS = 1_000;

/** Safari ends a composition before it reports the key that ended it, and marks that key only by this code. */
const TAKEN_BY_INPUT_METHOD = 229;

const isForInputMethod = ({ isComposing, keyCode }: KeyboardEvent) => isComposing || keyCode === TAKEN_BY_INPUT_METHOD;

// Escape also dismisses an input method's candidate. No field, popup or dialog is to hear of that one.
window.addEventListener(
  'keydown',
  (event) => event.key === 'Escape' && isForInputMethod(event) && event.stopPropagation(),
  { capture: true },
);

/** Enter also confirms a candidate of an input method, which must not submit anything. */
export const isEnter = ({ key, nativeEvent }: ReactKeyboardEvent) => key === 'Enter' && !isForInputMethod(nativeEvent);

export const isModEnter = (event: ReactKeyboardEvent) => isEnter(event) && (event.ctrlKey || event.metaKey);

/** On a layout without Latin letters, a key stands for the letter that has its place on a US keyboard. */
const latinKeyOf = ({ key, code }: KeyboardEvent) =>
  /^(?!\p{Script=Latin})[\p{L}\p{M}]$/u.test(key) && code.startsWith('Key') ? code.slice(3).toLowerCase() : key;

let previous = { key: '', at: -Infinity };
// On the window, so that it runs after every shortcut has looked at the key before this one.
window.addEventListener('keydown', (event) => (previous = { key: latinKeyOf(event), at: event.timeStamp }));

function nameOf(event: KeyboardEvent) {
  const { ctrlKey, metaKey, altKey, shiftKey, target, timeStamp } = event;
  const key = latinKeyOf(event);
  const isMod = ctrlKey || metaKey;
  const isTyping =
    target instanceof Element && target.matches('input:not([type=checkbox]), textarea, select, [contenteditable]');
  if (altKey || (isMod && shiftKey)) return;
  // Undo belongs to the field that is being typed in, and else works everywhere.
  if (isMod && key === 'z') return isTyping ? undefined : 'mod+z';
  if (document.querySelector('[role=dialog]')) return;
  if (isMod) return `mod+${key}`;
  if (isTyping) return;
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
