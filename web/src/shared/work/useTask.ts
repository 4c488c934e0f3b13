import { useFragment } from '@apollo/client/react';
import { useEffect, useMemo } from 'react';

import { DiscussionFragmentDoc } from '@/shared/api/generated/graphql';
import { keepWhileShown } from '@/shared/offline/eviction';
import { loadTask } from '@/shared/offline/loading';
import { replayComments } from '@/shared/offline/replay';
import { cachedDiscussion, useReplica } from '@/shared/offline/replica';
import { useView } from '@/shared/offline/view';
import { useMe } from '@/shared/session';
import { useLoad } from './useLoad';

/** One live task. `task` is undefined while loading, and afterwards if there is no such task. */
export function useTask(id: string) {
  const me = useMe();
  const task = useView((view) => view.tasks.get(id));
  const waiting = useView((view) => view.waiting);
  const version = useReplica((replica) => replica.tasks.get(id)?.version);
  const { isSettled, problem } = useLoad(
    useMemo(() => () => loadTask(id), [id]),
    version,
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

/** Loads the comments and activity of a task that the user is about to open. */
export function prefetchTask(id: string) {
  if (!cachedDiscussion(id)) loadTask(id).catch(() => undefined);
}
