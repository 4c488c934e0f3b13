import { showMessage } from '@/shared/api';
import { t } from './locales';

/** The server's limits, in characters or items. */
export const MOST = { name: 500, text: 50_000, label: 50, checklist: 200, assignees: 20 };

export const refuse = (text: string) => showMessage({ id: 'limit', type: 'error', text });

/** Says so if the text is too long. The caller then leaves it where it was typed: nothing is ever cut. */
export function fits(text: string, most: number) {
  const length = Array.from(text.trim()).length;
  if (length > most) refuse(t('tooLong', { length, most }));
  return length <= most;
}
