import type { TypedDocumentNode } from '@apollo/client';
import { backoff, pause } from '@/shared/api/backoff';
import { cache } from '@/shared/api/client';
import { useConnection } from '@/shared/api/connection';
import { isTemporary, type Problem, problemOf } from '@/shared/api/errors';
import * as Api from '@/shared/api/generated/graphql';
import type { Task } from './model';
import { ask, forgetTasks, storeTasks, useReplica } from './replica';

/** The `limit` of the queries in replica.graphql. */
const PAGE_SIZE = 100;

/** Tasks read since the stream last said `ready`. It keeps these current; any other may be stale. */
let current = new Set<string>();
useConnection.subscribe(({ epoch }, before) => {
  if (epoch !== before.epoch) current = new Set();
});

/** For each request under way, which tasks it must not bring back, since they have gone out of sight meanwhile. */
const goneDuringRequests = new Set<((task: Task) => boolean)[]>();

/** Forgets the tasks that have gone out of the user's sight, in answers that are still on their way too. */
export function forgetHidden(isHidden: (task: Task) => boolean) {
  goneDuringRequests.forEach((gone) => gone.push(isHidden));
  const ids = [...useReplica.getState().tasks.values()].filter(isHidden).map(({ _id }) => _id);
  markStale(ids);
  forgetTasks(ids);
}

export const isCurrent = (taskId: string) => current.has(taskId);

/** Runs a request and stores the tasks in its answer. */
export async function fetchTasks<Data>(request: Promise<Data>, tasksOf: (data: Data) => Task[]) {
  const currentAtStart = current;
  const gone: ((task: Task) => boolean)[] = [];
  goneDuringRequests.add(gone);
  const data = await request.finally(() => goneDuringRequests.delete(gone));
  const tasks = tasksOf(data).filter((task) => !gone.some((isHidden) => isHidden(task)));
  storeTasks(tasks);
  for (const task of tasks) currentAtStart.add(task._id);
  return data;
}

/** Reads again those of the tasks that may be stale, and forgets the ones that no longer exist. */
export async function revalidate(taskIds: string[]) {
  const stale = taskIds.filter((id) => !current.has(id));
  for (let start = 0; start < stale.length; start += PAGE_SIZE) {
    const ids = stale.slice(start, start + PAGE_SIZE);
    const tasksOf = ({ kept, trashed }: Api.TasksByIdQuery) => [...kept.data, ...trashed.data];
    const found = tasksOf(await fetchTasks(ask(Api.TasksByIdDocument, { ids }), tasksOf));
    // One that was restored between the two reads is in neither, but its event has then made it current.
    forgetTasks(ids.filter((id) => !current.has(id) && !found.some((task) => task._id === id)));
  }
}

export const markCurrent = (tasks: Task[]) => tasks.forEach((task) => current.add(task._id));

export const markStale = (taskIds: string[]) => taskIds.forEach((id) => current.delete(id));

let lastTicket = 0;
const storedTickets = new Map<unknown, number>();

/** For what has no version: an answer is dropped if one to a later request for the same thing is already stored. */
export async function latestWins<Data>(key: unknown, request: Promise<Data>, store: (data: Data) => void) {
  const ticket = ++lastTicket;
  const data = await request;
  if (ticket < (storedTickets.get(key) ?? 0)) return;
  storedTickets.set(key, ticket);
  store(data);
}

export const loader =
  <Data>(query: TypedDocumentNode<Data, Record<string, never>>) =>
  () =>
    latestWins(query, ask(query, {}), (data) => cache.write({ query, dataId: 'ROOT_QUERY', result: data as never }));

export const loadMe = loader(Api.MeDocument);

export const loadMembers = loader(Api.MembersDocument);

/** The task in the one shape that is stored. */
const withoutDiscussion = ({ comments, activity, ...task }: Task & Api.DiscussionFragment) => task;

async function fetchDetail(id: string) {
  const request = ask(Api.TaskDetailDocument, { id });
  const { getTaskById: task } = await fetchTasks(request, ({ getTaskById }) =>
    getTaskById ? [withoutDiscussion(getTaskById)] : [],
  );
  // It may be in the trash, where only a list finds it.
  if (!task) return revalidate([id]);
  const comments = [...task.comments];
  for (let page = comments; page.length === PAGE_SIZE; comments.push(...page)) {
    page = (await ask(Api.MoreCommentsDocument, { id, offset: comments.length })).getTaskById?.comments ?? [];
  }
  return { ...task, comments };
}

/** Loads a task with its comments and activity. */
export const loadTask = (id: string) =>
  latestWins(id, fetchDetail(id), (data) => {
    if (!data) return;
    cache.writeFragment({ fragment: Api.DiscussionFragmentDoc, fragmentName: 'Discussion', data });
    // The replica does not mirror comments, but the snapshot, which follows it, has to hear of them.
    useReplica.setState({});
  });

/** Tries until the load succeeds, fails for good, or is no longer wanted. Reports the outcome of each try. */
export async function keepTrying(load: () => Promise<void>, signal: AbortSignal, report?: (problem?: Problem) => void) {
  for (let failures = 0; !signal.aborted; failures++) {
    const problem = await load().then(() => undefined, problemOf);
    if (!signal.aborted) report?.(problem);
    if (!problem || !(isTemporary(problem) || problem.code === 'somethingWentWrong')) return;
    await pause(backoff(failures));
  }
}
