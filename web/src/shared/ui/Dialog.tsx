import { X } from 'lucide-react';
import { Dialog as Radix } from 'radix-ui';
import { type ReactNode, useState } from 'react';
import { Button, IconButton } from './Button';
import { classes } from './classes';
import styles from './Dialog.module.css';
import { Hint, Row, Stack } from './Layout';
import { useT } from './locales';

interface Props {
  title: string;
  shape?: 'small' | 'medium' | 'large' | 'drawer';
  /** Leaves out the title bar and the padding, for content that brings its own. */
  bare?: boolean;
  /** For what is shown only once. Neither Escape nor a click beside the dialog closes it. */
  staysOpen?: boolean;
  onClose: () => void;
  children: ReactNode;
}

/** Open for as long as it is mounted. */
export function Dialog({ title, shape = 'small', bare, staysOpen, onClose, children }: Props) {
  const t = useT();
  const [opener] = useState(document.activeElement);
  return (
    <Radix.Root open onOpenChange={staysOpen ? undefined : onClose}>
      <Radix.Portal>
        <Radix.Overlay className={styles.overlay} />
        <Radix.Content
          className={classes(styles.dialog, styles[shape], !bare && styles.padded)}
          aria-describedby={undefined}
          // Unless a field has asked for the focus. Radix would give it to the first control, which may be Delete.
          onOpenAutoFocus={(event) => {
            event.preventDefault();
            (event.currentTarget as HTMLElement).focus();
          }}
          onCloseAutoFocus={(event) => {
            event.preventDefault();
            if (opener instanceof HTMLElement && document.activeElement === document.body) opener.focus();
          }}
          onInteractOutside={(event) => {
            // A message's button is gone from the page as soon as it is clicked.
            const target = event.target as Element;
            if (!target.isConnected || target.closest('[aria-live]')) event.preventDefault();
          }}
        >
          <div className={bare ? 'visually-hidden' : styles.bar}>
            <Radix.Title>{title}</Radix.Title>
            {!bare && <IconButton icon={X} label={t('close')} onClick={onClose} />}
          </div>
          {children}
        </Radix.Content>
      </Radix.Portal>
    </Radix.Root>
  );
}

export interface Question {
  title: string;
  text: string;
  confirm: string;
}

export interface Answers {
  onConfirm: () => void;
  onClose: () => void;
}

export function ConfirmDialog({ title, text, confirm, onConfirm, onClose }: Question & Answers) {
  const t = useT();
  return (
    <Dialog title={title} onClose={onClose}>
      <Stack>
        <Hint>{text}</Hint>
        <Row end>
          <Button onClick={onClose}>{t('cancel')}</Button>
          <Button
            variant="danger"
            onClick={() => {
              onClose();
              onConfirm();
            }}
          >
            {confirm}
          </Button>
        </Row>
      </Stack>
    </Dialog>
  );
}
