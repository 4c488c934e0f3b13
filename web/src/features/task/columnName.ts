import { type Column, STATUSES } from '@/shared/work';
import { t } from './locales';

/** A standard column that nobody has renamed is called as its id is in the reader's language. */
export function nameOfColumn({ _id, name, status }: Column) {
  return name ?? t(`status.${STATUSES.find((standard) => standard === _id) ?? status}`);
}
