import { useDebounced } from '@/shared/ui/useDebounced';
import { useLabels, useTaskList } from '@/shared/work';

/** The label as the team already writes it, if only its case differs. */
export const asKnown = (label: string, known: string[]) =>
  known.includes(label) ? label : known.find((other) => other.toLowerCase() === label.toLowerCase());

function usualSpellings(label: string) {
  const lower = label.toLowerCase();
  return [lower, lower.charAt(0).toUpperCase() + lower.slice(1), label.toUpperCase()];
}

/** The labels of the loaded tasks. For one that is being typed, it also loads tasks that have it in another case. */
export function useKnownLabels(typed: string | undefined) {
  const known = useLabels();
  const sought = useDebounced(typed && !asKnown(typed, known) ? typed : '', 200);
  useTaskList({ filters: { labels: usualSpellings(sought) }, skip: !sought });
  return known;
}
