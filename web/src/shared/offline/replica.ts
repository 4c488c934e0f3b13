import type { OperationVariables, TypedDocumentNode } from '@apollo/client';
import { create } from 'zustand';
import { cache, client } from '@/shared/api/client';
import { KnownTasksDocument, MeDocument, MembersDocument, ProjectsDocument } from '@/shared/api/generated/graphql';
import type { Me, Member, Project, Task } from './model';

interface Replica {
  me?: Me;
  projects?: Project[];
  members?: Member[];
  tasks: ReadonlyMap<string, Task>;
}

/** What the server is known to hold: the Apollo cache, indexed. Edits that still wait are never written into it. */
export const useReplica = create<Replica>(() => ({ tasks: new Map() }));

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
  mirror(KnownTasksDocument, ({ knownTasks }) => ({ tasks: new Map(knownTasks.map((task) => [task._id, task])) }));
  mirror(ProjectsDocument, ({ getProjects }) => ({ projects: getProjects }));
  mirror(MembersDocument, ({ getMembers }) => ({ members: getMembers }));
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
  const knownTasks = [...newer.values()];
  if (knownTasks.length > 0) cache.writeQuery({ query: KnownTasksDocument, data: { knownTasks } });
  return knownTasks.map((after) => ({ before: known.get(after._id), after }));
}

export function forgetTasks(ids: string[]) {
  cache.batch({ update: () => ids.forEach((_id) => cache.evict({ id: cache.identify({ __typename: 'Task', _id }) })) });
}

/** Asks the server, and leaves it to the caller to decide what the cache takes. */
export async function ask<Data, Variables extends OperationVariables>(
  query: TypedDocumentNode<Data, Variables>,
  variables: Variables,
): Promise<Data> {
  const { data } = await client.query({ query, variables, fetchPolicy: 'no-cache' });
  return data as Data;
}
