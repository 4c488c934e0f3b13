import type { ComponentProps } from 'react';
import styles from './ColorField.module.css';
import { useT } from './locales';

export const COLORS = [
  ['indigo', '#6366f1'],
  ['teal', '#14b8a6'],
  ['orange', '#f97316'],
  ['pink', '#ec4899'],
  ['blue', '#0ea5e9'],
  ['green', '#22c55e'],
  ['yellow', '#eab308'],
  ['red', '#ef4444'],
] as const;

/** With `isOptional`, the empty value stands for no colour. */
export function ColorField({
  isOptional,
  error,
  ...props
}: ComponentProps<'input'> & { isOptional?: boolean; error?: string }) {
  const t = useT();
  return (
    <fieldset className={styles.colors}>
      <legend>{t('color.label')}</legend>
      {isOptional && <input type="radio" aria-label={t('color.none')} value="" {...props} />}
      {COLORS.map(([name, color]) => (
        <input key={name} type="radio" aria-label={t(`color.${name}`)} value={color} style={{ color }} {...props} />
      ))}
    </fieldset>
  );
}
