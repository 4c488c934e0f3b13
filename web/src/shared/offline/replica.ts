import type { OperationVariables, TypedDocumentNode } from '@apollo/client';
import { print } from '@apollo/client/utilities';
import { create } from 'zustand';
import { cache, client } from '@/shared/api/client';
import {
  DiscussionFragmentDoc,
  LabelsDocument,
  MeDocument,
  MembersDocument,
  ProjectsDocument,
  SavedViewsDocument,
  TaskFragmentDoc,
  TaskLinksDocument,
  UnreadDocument,
} from '@/shared/api/generated/graphql';
import type { Label, Me, Member, Project, SavedView, Task, TaskLink } from './model';

interface Replica {
  /** Whether what the device has stored is in it. Until then, an answer would be overwritten. */
  isRestored?: boolean;
  me?: Me;
  /** Those in the trash too. */
  projects?: Project[];
  members?: Member[];
  labels?: Label[];
  links?: TaskLink[];
  views?: SavedView[];
  /** Notifications. */
  unread?: number;
  tasks: ReadonlyMap<string, Task>;
}

/**
 * What the server is known to hold. Edits that still wait are never written into it. Tasks are kept only here, each as
 * it arrived. All else mirrors the Apollo cache, which is too slow at taking thousands of tasks apart and together again.
 */
export const useReplica = create<Replica>(() => ({ tasks: new Map() }));

/** A task that another release has stored or passed on is of use only if that release asks for the same fields. */
export const TASK_SHAPE = print(TaskFragmentDoc);

const cacheId = (_id: string) => cache.identify({ __typename: 'Task', _id }) ?? '';

export function mirrorCache(signal: AbortSignal) {
  function mirror<Data>(query: TypedDocumentNode<Data, Record<string, never>>, pick: (data: Data) => Partial<Replica>) {
    const stop = cache.watch<Data>({
      query,
      optimistic: false,
      immediate: true,
      callback: (diff) => diff.complete && useReplica.setState(pick(diff.result as Data)),
    });
    signal.addEventListener('abort', stop);
  }
  mirror(ProjectsDocument, ({ getProjects, trashed }) => ({ projects: [...getProjects, ...trashed] }));
  mirror(MembersDocument, ({ getMembers }) => ({ members: getMembers }));
  mirror(LabelsDocument, ({ getLabels }) => ({ labels: getLabels }));
  mirror(TaskLinksDocument, ({ getTaskLinks }) => ({ links: getTaskLinks }));
  mirror(SavedViewsDocument, ({ getSavedViews }) => ({ views: getSavedViews }));
  mirror(UnreadDocument, ({ getNotifications }) => ({ unread: getNotifications.unread }));
  mirror(MeDocument, ({ me }) => ({ me }));
  useReplica.setState({ isRestored: true });
}

export type TaskVersion = Pick<Task, '_id' | 'version' | 'updatedAt'>;

/** Neither field ever falls, except when a backup is restored. Versions then come a second time, but times do not. */
export const isLater = (copy: TaskVersion, other: TaskVersion) =>
  copy.version > other.version || copy.updatedAt > other.updatedAt;

/** Answers and events overtake each other, so as a rule only a later copy replaces a task. */
export function storeTasks(incoming: Task[], replaces = isLater) {
  const known = useReplica.getState().tasks;
  const newer = new Map<string, Task>();
  for (const task of incoming) {
    const held = newer.get(task._id) ?? known.get(task._id);
    if (!held || replaces(task, held)) newer.set(task._id, task);
  }
  if (newer.size === 0) return [];
  useReplica.setState({ tasks: new Map([...known, ...newer]) });
  return [...newer.values()].map((after) => ({ before: known.get(after._id), after }));
}

export const cachedDiscussion = (taskId: string) =>
  cache.readFragment({ fragment: DiscussionFragmentDoc, fragmentName: 'Discussion', id: cacheId(taskId) });

function evictDiscussion(taskId: string) {
  for (const { _id } of cachedDiscussion(taskId)?.comments ?? [])
    cache.evict({ id: cache.identify({ __typename: 'Comment', _id }) });
  const id = cacheId(taskId);
  cache.evict({ id });
  // Apollo counts each write of a fragment as a reason to remember the id.
  while (cache.release(id) > 0);
}

export function forgetTasks(ids: string[]) {
  if (ids.length === 0) return;
  const cached = cache.extract();
  cache.batch({ update: () => ids.filter((id) => cacheId(id) in cached).forEach(evictDiscussion) });
  const tasks = new Map(useReplica.getState().tasks);
  ids.forEach((id) => tasks.delete(id));
  useReplica.setState({ tasks });
}

/** Asks the server, and leaves it to the caller to decide what the cache takes. */
export async function ask<Data, Variables extends OperationVariables>(
  query: TypedDocumentNode<Data, Variables>,
  variables: Variables,
): Promise<Data> {
  const { data } = await client.query({ query, variables, fetchPolicy: 'no-cache' });
  return data as Data;
}
