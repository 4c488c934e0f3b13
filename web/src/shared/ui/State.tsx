import { CloudOff, LoaderCircle, type LucideIcon } from 'lucide-react';
import type { ReactNode } from 'react';
import { useT } from './locales';
import styles from './State.module.css';

export function Loading() {
  return (
    <div role="status" aria-label={useT()('loading')} className={styles.loading}>
      <LoaderCircle />
    </div>
  );
}

interface Props {
  icon: LucideIcon;
  title: string;
  text: string;
  children?: ReactNode;
}

export function EmptyState({ icon: Icon, title, text, children }: Props) {
  return (
    <div className={styles.empty}>
      <span className={styles.badge}>
        <Icon />
      </span>
      <h2>{title}</h2>
      <p>{text}</p>
      {children}
    </div>
  );
}

export const LoadFailed = ({ message }: { message: string }) => (
  <EmptyState icon={CloudOff} title={useT()('loadFailed')} text={message} />
);
