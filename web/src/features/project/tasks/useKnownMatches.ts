import { useMemo } from 'react';
import { keyOf, useLists } from '@/shared/offline/lists';
import { matcher } from '@/shared/offline/matching';
import type { ListQuery } from '@/shared/offline/model';
import { useView } from '@/shared/offline/view';
import type { TaskList } from '@/shared/work';

/** The list's tasks, and those that a search has found by their comments on the pages of its parts. */
export function useKnownMatches({ tasks, query: { filters } }: TaskList, parts: ListQuery[]) {
  const foundIds = useLists((lists) =>
    JSON.stringify(parts.flatMap((part) => lists[keyOf(part)]?.foundInComments ?? [])),
  );
  const known = useView((view) => view.tasks);
  return useMemo(() => {
    const ids = JSON.parse(foundIds) as string[];
    const found = ids.flatMap((id) => known.get(id) ?? []).filter(matcher(filters, undefined, ids));
    return found.length > 0 ? [...new Set([...tasks, ...found])] : tasks;
  }, [tasks, filters, foundIds, known]);
}
