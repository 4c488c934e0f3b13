import { useEffect, useRef } from 'react';
import { useDraft } from '@/shared/ui/useDraft';

/**
 * The text of a quick-add field. What was entered but is no task yet, because the parser is still on its way, stays
 * stored too: if the page is closed meanwhile, it is back in the field the next time.
 */
export function useEntry(place: string) {
  const [draft, setText] = useDraft<string>(`new.${place}`);
  // Another tab would take it for a leftover, while this one is about to add it.
  const [entered, setEntered] = useDraft<string>(`entered.${place}`, { followsOtherTabs: false });
  const waiting = useRef<string[]>([]);
  const text = draft ?? '';

  useEffect(() => {
    if (!entered || waiting.current.length > 0) return;
    setText(text ? `${entered}\n${text}` : entered);
    setEntered(null);
  });

  function keepUntil(added: Promise<void>) {
    waiting.current.push(text);
    setEntered(waiting.current.join('\n'));
    void added.then(() => {
      waiting.current.shift();
      setEntered(waiting.current.join('\n'));
    });
  }

  return { text, setText, isWaiting: Boolean(entered), keepUntil };
}
