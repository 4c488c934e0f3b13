import { useFragment } from '@apollo/client/react';
import { useEffect, useMemo } from 'react';
import { useShallow } from 'zustand/react/shallow';
import { DiscussionFragmentDoc } from '@/shared/api/generated/graphql';
import { keepWhileShown } from '@/shared/offline/eviction';
import { revalidate } from '@/shared/offline/freshness';
import { loadTask } from '@/shared/offline/loading';
import { replayComments } from '@/shared/offline/replayComments';
import { cachedDiscussion, useReplica } from '@/shared/offline/replica';
import { useView } from '@/shared/offline/view';
import { useMe } from '@/shared/session';
import { knownTasks } from './commands';
import { useLoad } from './useLoad';

/** One live task. `task` is undefined while loading, and afterwards if there is no such task. */
export function useTask(id: string) {
  const me = useMe();
  const task = useView((view) => view.tasks.get(id));
  const waiting = useView(useShallow((view) => view.waiting));
  const version = useReplica((replica) => replica.tasks.get(id)?.version);
  // A relation adds to the activity, but not to the version.
  const relations = useReplica(({ links }) =>
    JSON.stringify(links?.filter(({ taskId, otherId }) => taskId === id || otherId === id) ?? []),
  );
  const { isSettled, problem } = useLoad(
    useMemo(() => () => loadTask(id), [id]),
    `${version} ${relations}`,
  );

  useEffect(() => keepWhileShown({ shows: ({ _id }) => _id === id }), [id]);

  const stored = useFragment({
    fragment: DiscussionFragmentDoc,
    fragmentName: 'Discussion',
    from: { __typename: 'Task', _id: id },
  });
  const discussion = stored.complete ? stored.data : undefined;
  const comments = useMemo(
    () => replayComments(id, discussion?.comments ?? [], waiting, me),
    [id, discussion, waiting, me],
  );

  return {
    task,
    comments,
    activity: discussion?.activity ?? [],
    isLoading: !task && !isSettled,
    error: task ? undefined : problem,
  };
}

/** The task, if this device has it. */
export const useKnownTask = (id: string | null) => useView(({ tasks }) => (id ? tasks.get(id) : undefined));

/** Those of the tasks that this device has, in the same order. */
export const useKnownTasks = (ids: string[] | ReadonlySet<string>) => useView(useShallow(() => knownTasks(ids)));

/** Loads these tasks, and returns those that are there, in the same order. */
export function useTasksById(ids: string[]) {
  const key = ids.join();
  useLoad(useMemo(() => (key ? () => revalidate(key.split(',')) : null), [key]));
  useEffect(() => keepWhileShown({ shows: ({ _id }) => key.includes(_id) }), [key]);
  return useKnownTasks(ids);
}

/** Loads the comments and activity of a task that the user is about to open. */
export function prefetchTask(id: string) {
  if (!cachedDiscussion(id)) loadTask(id).catch(() => undefined);
}
