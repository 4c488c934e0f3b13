import { Popover } from 'radix-ui';
import type { ReactNode, RefObject } from 'react';
import { classes } from '../classes';
import styles from './popup.module.css';
import type { Opener } from './PopupButton';

interface Props {
  opener: Opener;
  label: string;
  /** Too tall to fit above or below its button. */
  tall?: boolean;
  /** The user has clicked elsewhere, which unlike Escape is no way of saying no. */
  onLeave?: () => void;
  children: ReactNode;
}

export function Popup({ opener: { id, anchor, close }, label, tall, onLeave, children }: Props) {
  return (
    <Popover.Root open modal onOpenChange={close}>
      <Popover.Anchor virtualRef={anchor as RefObject<HTMLButtonElement>} />
      <Popover.Portal>
        <Popover.Content
          id={id}
          aria-label={label}
          side={tall ? 'left' : 'bottom'}
          align="start"
          sideOffset={4}
          collisionPadding={8}
          className={classes(styles.popup, tall && styles.tall)}
          onPointerDownOutside={onLeave}
          // Radix would select what has been typed so far, and the next key would replace it.
          onOpenAutoFocus={(event) => {
            event.preventDefault();
            const search = (event.currentTarget as HTMLElement).querySelector('input');
            search?.focus();
            search?.setSelectionRange(search.value.length, search.value.length);
          }}
          onCloseAutoFocus={(event) => {
            event.preventDefault();
            if (document.activeElement === document.body || document.activeElement?.matches('[role=dialog]'))
              anchor.current?.focus();
          }}
        >
          {children}
        </Popover.Content>
      </Popover.Portal>
    </Popover.Root>
  );
}
