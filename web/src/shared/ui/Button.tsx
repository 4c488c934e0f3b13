import type { LucideIcon } from 'lucide-react';
import type { ComponentProps } from 'react';
import { Link, type LinkProps } from 'react-router';
import styles from './Button.module.css';
import { classes } from './classes';

interface Look {
  variant?: 'primary' | 'secondary' | 'quiet' | 'danger';
  icon?: LucideIcon;
}

export function Button({
  variant = 'secondary',
  icon: Icon,
  className,
  children,
  ...props
}: ComponentProps<'button'> & Look) {
  return (
    <button type="button" className={classes(styles.button, styles[variant], className)} {...props}>
      {Icon && <Icon />}
      {children}
    </button>
  );
}

export function IconButton({
  label,
  className,
  ...props
}: ComponentProps<'button'> & { icon: LucideIcon; label: string }) {
  return (
    <Button variant="quiet" aria-label={label} title={label} className={classes(styles.square, className)} {...props} />
  );
}

export function ButtonLink({ variant = 'secondary', ...props }: LinkProps & Pick<Look, 'variant'>) {
  return <Link className={classes(styles.button, styles[variant])} {...props} />;
}
