import { CircleAlert, CircleCheck, Info, TriangleAlert, X } from 'lucide-react';
import { clearMessages, dismissMessage, useMessages } from '@/shared/api';
import { Button, ButtonLink, IconButton } from './Button';
import { classes } from './classes';
import { useT } from './locales';
import styles from './MessagePanel.module.css';

const ICONS = { info: Info, success: CircleCheck, warning: TriangleAlert, error: CircleAlert };

export function MessagePanel() {
  const t = useT();
  const messages = useMessages();
  return (
    <section aria-label={t('messages')} aria-live="polite" className={classes(styles.panel, 'screen-only')}>
      <ul className={styles.list}>
        {messages.map(({ id, type, text, link, action }) => {
          const Icon = ICONS[type];
          const dismiss = () => dismissMessage(id);
          return (
            <li key={id} className={styles.message}>
              <Icon className={styles[type]} />
              <p>{text}</p>
              {link && (
                <ButtonLink to={link.to} onClick={dismiss}>
                  {link.label}
                </ButtonLink>
              )}
              {action && (
                <Button
                  onClick={() => {
                    dismiss();
                    action.run();
                  }}
                >
                  {action.label}
                </Button>
              )}
              <IconButton icon={X} label={t('dismiss')} onClick={dismiss} />
            </li>
          );
        })}
      </ul>
      {messages.length > 1 && (
        <Button className={styles.clear} onClick={clearMessages}>
          {t('clear')}
        </Button>
      )}
    </section>
  );
}
