import { comparator, OLDEST_FIRST } from '@/shared/offline/ordering';
import type { Task } from '@/shared/work';

type Key = string | number | null | undefined;

const oldestFirst = comparator(OLDEST_FIRST);

/** Texts go by the language, with "Step 2" before "Step 10". Tasks without a key come last, and equal ones oldest first. */
export function sortedBy(tasks: Task[], keyOf: (task: Task) => Key, isDescending: boolean, language: string) {
  const texts = new Intl.Collator(language, { numeric: true, sensitivity: 'base' });
  function compare(a: Key, b: Key) {
    if (a == null || b == null) return Number(a == null) - Number(b == null);
    return (typeof a === 'string' ? texts.compare(a, String(b)) : a - Number(b)) * (isDescending ? -1 : 1);
  }
  return tasks
    .map((task) => ({ task, key: keyOf(task) }))
    .sort((a, b) => compare(a.key, b.key) || oldestFirst(a.task, b.task))
    .map(({ task }) => task);
}
