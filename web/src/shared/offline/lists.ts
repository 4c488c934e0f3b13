import { create } from 'zustand';
import { pause } from '@/shared/api/backoff';
import { useConnection } from '@/shared/api/connection';
import { TaskCountDocument } from '@/shared/api/generated/graphql';
import { forgetHidden, markCurrent, revalidate } from './freshness';
import { latestWins } from './loading';
import { matcher } from './matching';
import type { ListQuery, Task, TaskFilters } from './model';
import { fetchChangesOfPage, fetchWholePage, type Page } from './pages';
import { ask, storeTasks, useReplica } from './replica';

/** A list holds no tasks of its own: it shows the known ones that match. This is what only the server can tell. */
export interface ListState {
  filters: TaskFilters;
  /** Absent until the list has been counted, which is a request of its own. Infinite if the count stopped early. */
  total?: number;
  nextCursor: string | null;
  /** How many tasks the pages up to the cursor held. */
  readCount?: number;
  /** The highest that `readCount` has been. That far, this device has most of the tasks. */
  mostRead?: number;
  /** Rises when `total` was adjusted by guess, and should be counted again. That sets it back to 0. */
  guessCount: number;
  /** What a search has found, as far as this device cannot find it too. */
  foundInComments?: string[];
}

export const useLists = create<Record<string, ListState>>(() => ({}));

export const keyOf = ({ filters, sortBy }: ListQuery) => JSON.stringify({ filters, sortBy });

function update(query: ListQuery, state: Partial<ListState>) {
  const key = keyOf(query);
  const empty = { filters: query.filters, nextCursor: null, guessCount: 0 };
  useLists.setState((lists) => ({ [key]: { ...empty, ...lists[key], ...state } }));
}

const stateOf = (query: ListQuery) => useLists.getState()[keyOf(query)];

const knownMatches = (query: ListQuery) =>
  [...useReplica.getState().tasks.values()].filter(matcher(query.filters, undefined, stateOf(query)?.foundInComments));

/** Here and below, `before` is the list's state if the page follows those that it has read. */
function fetchPage(query: ListQuery, before?: ListState, limit?: number) {
  const variables = { ...query, after: before?.nextCursor ?? null, limit };
  const wasReadBefore = (before?.readCount ?? 0) < (stateOf(query)?.mostRead ?? 0);
  // To tell what a search has found in comments, it takes the tasks just as the server had them.
  return wasReadBefore && !query.filters.search ? fetchChangesOfPage(variables) : fetchWholePage(variables);
}

function notePage(query: ListQuery, { size, nextCursor, foundInComments }: Page, before?: ListState) {
  const readCount = (before?.readCount ?? 0) + size;
  update(query, {
    nextCursor,
    readCount,
    mostRead: Math.max(readCount, stateOf(query)?.mostRead ?? 0),
    ...(foundInComments && { foundInComments: [...(before?.foundInComments ?? []), ...foundInComments] }),
  });
}

/** The requests under way for lists that have never been read. A reload waits for them, and then needs only versions. */
const firstReads = new Map<string, Promise<unknown>>();

/** The request may hang on a network that has gone. */
const MOST_WAIT_FOR_FIRST_READ_MS = 3_000;

export async function loadList(query: ListQuery) {
  const key = keyOf(query);
  const firstRead = !stateOf(query) && firstReads.get(key);
  if (firstRead) await Promise.race([firstRead, pause(MOST_WAIT_FOR_FIRST_READ_MS)]);
  const { epoch } = useConnection.getState();
  const reading = latestWins(key, fetchPage(query), (page) => notePage(query, page));
  if (!stateOf(query)) firstReads.set(key, Promise.allSettled([reading]));
  await reading.finally(() => firstReads.delete(key));
  // A `ready` meanwhile has made this very page stale, and reloads the list if it is shown.
  if (epoch === useConnection.getState().epoch) await revalidateList(query);
}

/** Reads again those of the list's tasks that may have changed unheard. */
export const revalidateList = (query: ListQuery) => revalidate(knownMatches(query).map((task) => task._id));

export async function loadNextPage(query: ListQuery, pageSize?: number) {
  const before = stateOf(query);
  if (!before?.nextCursor) return;
  const page = await fetchPage(query, before, pageSize);
  // A reload meanwhile means that the pages before this one have to be read again.
  if (stateOf(query)?.nextCursor === before.nextCursor) notePage(query, page, stateOf(query));
}

/** It stops at `upTo`. */
export const countTasks = async (filters: TaskFilters, upTo?: number) =>
  (await ask(TaskCountDocument, { filters, upTo })).getTasks.total;

export function recount(query: ListQuery, upTo?: number) {
  const guessesBefore = stateOf(query)?.guessCount;
  return latestWins(`total of ${keyOf(query)}`, countTasks(query.filters, upTo), (total) => {
    const isUpToDate = stateOf(query)?.guessCount === guessesBefore;
    update(query, { total: total === upTo ? Infinity : total, ...(isUpToDate && { guessCount: 0 }) });
  });
}

/** Takes in tasks that have just changed. */
export function receiveTasks(tasks: Task[]) {
  const changes = storeTasks(tasks);
  markCurrent(tasks);
  adjustTotals(changes);
}

/** Forgets tasks that have just gone out of the user's sight. */
export function loseTasks(ids: Set<string>) {
  const { tasks } = useReplica.getState();
  forgetHidden(({ _id }) => ids.has(_id));
  adjustTotals([...ids].map((id) => ({ before: tasks.get(id) })));
}

/** Of the lists that are partly loaded. A task has no `before` if this device lacked it, and no `after` if it is lost. */
function adjustTotals(changes: { before?: Task; after?: Task }[]) {
  for (const [key, list] of Object.entries(useLists.getState())) {
    if (!list.nextCursor) continue;
    const matches = matcher(list.filters, undefined, list.foundInComments);
    const countOf = (task?: Task) => (task && matches(task) ? 1 : 0);
    let { total, guessCount } = list;
    for (const { before, after } of changes) {
      const isNew = after && after.createdAt === after.updatedAt;
      const step = before || isNew ? countOf(after) - countOf(before) : undefined;
      if (total !== undefined) total += step ?? 0;
      if (step !== 0) guessCount++;
    }
    if (guessCount !== list.guessCount) useLists.setState({ [key]: { ...list, total, guessCount } });
  }
}
