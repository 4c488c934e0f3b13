import type { ReactNode } from 'react';
import { useId } from 'react';
import { Hint, Stack } from './Layout';
import styles from './Section.module.css';

/** One topic on a settings page. */
export function Section({ title, hint, children }: { title: string; hint?: string; children: ReactNode }) {
  const id = useId();
  return (
    <section aria-labelledby={id} className={styles.section}>
      <div>
        <h2 id={id}>{title}</h2>
        {hint && <Hint>{hint}</Hint>}
      </div>
      <Stack>{children}</Stack>
    </section>
  );
}

export const Items = ({ children }: { children: ReactNode }) => <ul className={styles.items}>{children}</ul>;

export function Item({
  icon,
  title,
  detail,
  children,
}: {
  icon: ReactNode;
  title: string;
  detail?: string;
  children?: ReactNode;
}) {
  return (
    <li className={styles.item}>
      {icon}
      <div className={styles.text}>
        {title}
        {detail && <small>{detail}</small>}
      </div>
      {children}
    </li>
  );
}
