import { matcher } from '@/shared/offline/matching';
import type { ListQuery } from '@/shared/offline/model';
import { comparator } from '@/shared/offline/ordering';
import type { Task, TaskFilters } from '@/shared/work';

/**
 * One stretch of an order, which the server reads from an index: the tasks with a due date by that date, say, and then
 * those without one by their age. A task belongs to the first part whose filters it passes.
 */
export type Part = ListQuery;

/** Undefined if they ask for different values of one field. */
function intersection(filters: TaskFilters, more: TaskFilters): TaskFilters | undefined {
  const joined: Record<string, unknown> = { ...filters };
  for (const [name, value] of Object.entries(more)) {
    const asked = joined[name] ?? value;
    if (Array.isArray(asked) && Array.isArray(value)) {
      const shared = value.filter((one) => asked.includes(one));
      if (shared.length === 0) return undefined;
      joined[name] = shared;
    } else if (asked === value) joined[name] = value;
    else return undefined;
  }
  return joined;
}

/** The parts of the tasks that pass the filters. */
export const narrowedParts = (filters: TaskFilters, parts: Part[]): Part[] =>
  parts.flatMap((part) => {
    const joined = intersection(filters, part.filters);
    return joined ? [{ ...part, filters: joined }] : [];
  });

/** The tasks of each part in its order, and after those the ones that are in none. */
export function groupedByPart(tasks: Task[], parts: Part[]) {
  // A search may have found a task by its comments, which only the server has.
  const groups = parts.map(({ filters, sortBy }) => ({
    belongs: matcher({ ...filters, search: null }),
    inOrder: comparator(sortBy),
    own: [] as Task[],
  }));
  const rest: Task[] = [];
  for (const task of tasks) (groups.find(({ belongs }) => belongs(task))?.own ?? rest).push(task);
  return [...groups.map(({ own, inOrder }) => own.sort(inOrder)), rest];
}
