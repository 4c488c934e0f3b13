import { useMemo, useState } from 'react';
import { useShallow } from 'zustand/react/shallow';
import { useFilters } from '@/features/list/useFilters';
import { useFilteredTasks } from '@/features/project/tasks/useFilteredTasks';
import { useKnownMatches } from '@/features/project/tasks/useKnownMatches';
import { MOST_LOADED_WHOLE } from '@/features/project/tasks/useProjectTasks';
import { keyOf, useLists } from '@/shared/offline/lists';
import { BY_POSITION, comparator } from '@/shared/offline/ordering';
import type { Project } from '@/shared/work';
import { columnList } from '../columns';

/**
 * The cards of all columns, for the lanes to share out. No index holds a lane's cards, so the columns are read whole,
 * side by side, until together they have as many as the user has asked for. A long one thus crowds out no short one.
 */
export function useBoardCards({ _id: projectId, columns }: Project) {
  const { filters } = useFilters();
  const list = useFilteredTasks(projectId, BY_POSITION);
  const ofColumns = columns.map((column) => columnList(projectId, column, filters));
  const matches = useKnownMatches(list, ofColumns);

  const [most, setMost] = useState(MOST_LOADED_WHOLE);
  const keys = ofColumns.map(keyOf);
  const states = useLists(useShallow((lists) => keys.flatMap((key) => lists[key] ?? [])));
  const sumOf = (count: 'readCount' | 'mostRead') => states.reduce((sum, state) => sum + (state[count] ?? 0), 0);

  return {
    ...list,
    tasks: useMemo(() => matches.toSorted(comparator(BY_POSITION)), [matches]),
    // The columns load more, and not the cells that show these cards.
    hasMore: false,
    /** While it is false, each column is to load its next page. */
    isFull: sumOf('readCount') >= most,
    // By `mostRead`, so that it stays true while the columns load more, or load again.
    isCutShort: sumOf('mostRead') >= MOST_LOADED_WHOLE && states.some(({ nextCursor }) => nextCursor),
    showMore: () => setMost(most + MOST_LOADED_WHOLE),
  };
}

export type BoardCards = ReturnType<typeof useBoardCards>;
