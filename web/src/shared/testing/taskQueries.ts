import { matcher } from '@/shared/offline/matching';
import type { ListQuery, Task } from '@/shared/offline/model';
import { comparator } from '@/shared/offline/ordering';
import { scriptGateway } from './gateway';

type Variables = ListQuery & { after: string | null; ids?: string[] };

/**
 * Scripts a gateway that answers the queries for pages and ids from `stored`, with at most `pageSize` whole tasks at a
 * time. A search matches every task, as if by its comments. `sentWhole` gets the id of each task that it sends whole.
 */
export function scriptTaskQueries(stored: () => Task[], pageSize: number) {
  const gateway = scriptGateway();
  const sentWhole: string[] = [];
  gateway.graphql.mockImplementation(({ operationName, variables }) => {
    const { filters, sortBy, after, ids } = variables as unknown as Variables;
    const onlyVersions = operationName.startsWith('Version');

    function page(all: Task[]) {
      const start = Number(after ?? 0);
      const end = ids && onlyVersions ? Infinity : start + pageSize;
      const tasks = all.slice(start, end);
      if (!onlyVersions) sentWhole.push(...tasks.map(({ _id }) => _id));
      const data = onlyVersions ? tasks.map(({ _id, version, updatedAt }) => ({ _id, version, updatedAt })) : tasks;
      return { data, nextCursor: end < all.length ? `${end}` : null };
    }

    if (ids) return { data: { kept: page(stored().filter(({ _id }) => ids.includes(_id))), trashed: page([]) } };
    const matches = stored().filter(matcher({ ...filters, search: null }));
    if (operationName === 'TaskCount') return { data: { getTasks: { total: matches.length } } };
    return { data: { getTasks: page(matches.sort(comparator(sortBy))) } };
  });
  return { ...gateway, sentWhole };
}
