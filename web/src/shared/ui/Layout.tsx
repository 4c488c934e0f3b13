import type { ComponentProps } from 'react';
import { classes } from './classes';
import styles from './Layout.module.css';

export const Stack = ({ className, ...props }: ComponentProps<'div'>) => (
  <div className={classes(styles.stack, className)} {...props} />
);

export const Row = ({ end, ...props }: ComponentProps<'div'> & { end?: boolean }) => (
  <div className={classes(styles.row, end && styles.end)} {...props} />
);

export const Hint = (props: ComponentProps<'p'>) => <p className={styles.hint} {...props} />;

export const Alert = (props: ComponentProps<'p'>) => <p role="alert" className={styles.alert} {...props} />;
