import { type ComponentProps, type ReactNode, type RefObject, useId, useRef, useState } from 'react';
import { type Look, look } from '../Field';
import field from '../Field.module.css';
import { LazyOverlay } from '../LazyOverlay';
import { useLazily } from '../useLazily';
import styles from './PopupButton.module.css';

/** What a popup needs to know of the button that opened it. */
export interface Opener {
  id: string;
  anchor: RefObject<HTMLButtonElement | null>;
  close: () => void;
  /** The text of the popup's search. It is kept here, so that no key is lost while the popup loads. */
  typed: string;
  onType: (typed: string) => void;
}

export type PopupButtonProps = Omit<ComponentProps<'button'>, 'value'> & Look;

/** Looks like a select, and shows its value. Opening it changes nothing, and neither does moving about in its popup. */
export function PopupButton({
  quiet,
  className,
  popup,
  children,
  ...props
}: PopupButtonProps & { popup: (opener: Opener) => ReactNode }) {
  const id = useId();
  const anchor = useRef<HTMLButtonElement>(null);
  const [isWanted, setWanted] = useState(false);
  const [typed, setTyped] = useState('');
  const isOpen = useLazily(isWanted) === true;

  const close = () => setWanted(false);
  function open() {
    setTyped('');
    setWanted(true);
  }

  return (
    <>
      <button
        ref={anchor}
        type="button"
        role="combobox"
        aria-haspopup="dialog"
        aria-expanded={isOpen}
        aria-controls={isOpen ? id : undefined}
        className={look(quiet, field.select, styles.button, className)}
        onClick={open}
        onKeyDown={(event) => {
          const isEarlyLetter = isWanted && event.key.length === 1 && !event.ctrlKey && !event.metaKey;
          if (isEarlyLetter) setTyped(typed + event.key);
          else if (event.key === 'ArrowDown' && !isWanted) open();
          else return;
          event.preventDefault();
        }}
        {...props}
      >
        {children}
      </button>
      <LazyOverlay close={close}>{isOpen && popup({ id, anchor, typed, onType: setTyped, close })}</LazyOverlay>
    </>
  );
}
