import { type ReactNode, useEffect } from 'react';
import { classes } from './classes';
import styles from './Page.module.css';

export function usePageTitle(title: string) {
  useEffect(() => {
    document.title = `${title} · Tasklane`;
  }, [title]);
}

interface Props {
  title: string;
  icon?: ReactNode;
  actions?: ReactNode;
  children: ReactNode;
}

export function Page({ title, icon, actions, children }: Props) {
  usePageTitle(title);
  return (
    <>
      <div className={styles.header}>
        {icon}
        <h1>{title}</h1>
        <div className={classes(styles.actions, 'screen-only')}>{actions}</div>
      </div>
      {children}
    </>
  );
}
