import type { TypedDocumentNode } from '@apollo/client';
import { backoff, pause } from '@/shared/api/backoff';
import { cache } from '@/shared/api/client';
import { isTemporary, type Problem, problemOf } from '@/shared/api/errors';
import * as Api from '@/shared/api/generated/graphql';
import { fetchTasks, revalidate } from './freshness';
import type { Task } from './model';
import { ask, useReplica } from './replica';

/** The `limit` of the queries for comments in replica.graphql. */
const COMMENTS_AT_ONCE = 100;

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
  for (let page = comments; page.length === COMMENTS_AT_ONCE; comments.push(...page)) {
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

export const isWorthRetrying = (problem: Problem) => isTemporary(problem) || problem.code === 'somethingWentWrong';

/** Tries until the load succeeds, fails for good, or is no longer wanted. Reports the outcome of each try. */
export async function keepTrying(load: () => Promise<void>, signal: AbortSignal, report?: (problem?: Problem) => void) {
  for (let failures = 0; !signal.aborted; failures++) {
    const problem = await load().then(() => undefined, problemOf);
    if (!signal.aborted) report?.(problem);
    if (!problem || !isWorthRetrying(problem)) return;
    await pause(backoff(failures));
  }
}
