import type { OperationVariables, TypedDocumentNode } from '@apollo/client';
import { create } from 'zustand';
import { cache, client } from '@/shared/api/client';
import { MeDocument, MembersDocument, ProjectsDocument, TaskFragmentDoc } from '@/shared/api/generated/graphql';
import type { Me, Member, Project, Task } from './model';

interface Replica {
  me?: Me;
  projects?: Project[];
  members?: Member[];
  tasks: ReadonlyMap<string, Task>;
}

/** What the server is known to hold: the Apollo cache, indexed. Edits that still wait are never written into it. */
export const useReplica = create<Replica>(() => ({ tasks: new Map() }));

const cacheId = (_id: string) => cache.identify({ __typename: 'Task', _id });

/** Brings these tasks into the replica as the cache has them. A watched list of all would be walked on every change. */
function withReread(ids: Iterable<string>) {
  const tasks = new Map(useReplica.getState().tasks);
  for (const id of ids) {
    const task = cache.readFragment({ fragment: TaskFragmentDoc, id: cacheId(id) });
    if (task) tasks.set(id, task);
    else tasks.delete(id);
  }
  return tasks;
}

export const cachedTasks = () =>
  Object.values(cache.extract()).filter((entity) => entity?.__typename === 'Task') as Pick<Task, '_id' | 'updatedAt'>[];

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
  useReplica.setState({ tasks: withReread(cachedTasks().map(({ _id }) => _id)) });
  mirror(ProjectsDocument, ({ getProjects }) => ({ projects: getProjects }));
  // Tasks show their assignee's name, which may be what has changed.
  mirror(MembersDocument, ({ getMembers }) => ({
    members: getMembers,
    tasks: withReread(useReplica.getState().tasks.keys()),
  }));
  mirror(MeDocument, ({ me }) => ({ me }));
}

/** Answers and events overtake each other, so only a higher version replaces a task. */
export function storeTasks(incoming: Task[]) {
  const known = useReplica.getState().tasks;
  const newer = new Map<string, Task>();
  for (const task of incoming) {
    const held = newer.get(task._id) ?? known.get(task._id);
    // The assignee comes from another service, and changes without a new version when they are removed.
    const isReassigned = task.version === held?.version && task.assignee?._id !== held.assignee?._id;
    if (!held || task.version > held.version || isReassigned) newer.set(task._id, task);
  }
  if (newer.size === 0) return [];
  cache.batch({
    update: () =>
      newer.forEach((data, id) => cache.writeFragment({ fragment: TaskFragmentDoc, id: cacheId(id), data })),
  });
  useReplica.setState({ tasks: withReread(newer.keys()) });
  return [...newer.values()].map((after) => ({ before: known.get(after._id), after }));
}

export function forgetTasks(ids: string[]) {
  if (ids.length === 0) return;
  cache.batch({ update: () => ids.forEach((id) => cache.evict({ id: cacheId(id) })) });
  useReplica.setState({ tasks: withReread(ids) });
}

/** Asks the server, and leaves it to the caller to decide what the cache takes. */
export async function ask<Data, Variables extends OperationVariables>(
  query: TypedDocumentNode<Data, Variables>,
  variables: Variables,
): Promise<Data> {
  const { data } = await client.query({ query, variables, fetchPolicy: 'no-cache' });
  return data as Data;
}
