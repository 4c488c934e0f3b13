import type { ComponentProps } from 'react';
import { TextField } from '@/shared/ui/Field';
import { useT } from './locales';

/** For the code of the second factor, or a recovery code. */
export function CodeField(field: Omit<ComponentProps<typeof TextField>, 'label'>) {
  const t = useT();
  return (
    <TextField label={t('signIn.code')} hint={t('signIn.codeHint')} autoComplete="one-time-code" autoFocus {...field} />
  );
}
