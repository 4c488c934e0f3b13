import type { TaskList } from '@/shared/work';
import { useT } from './locales';

/** A browser prints at once, so there is no time to load the rest of a long list. */
export function PrintNote({ list: { hasMore, tasks } }: { list: TaskList }) {
  const t = useT();
  return hasMore && <p className="paper-only">{t('printedInPart', { count: tasks.length })}</p>;
}
