import { useFragment } from '@apollo/client/react';
import { useMemo } from 'react';
import { cache } from '@/shared/api/client';
import { DiscussionFragmentDoc } from '@/shared/api/generated/graphql';
import { loadTask } from '@/shared/offline/loading';
import { replayComments } from '@/shared/offline/replay';
import { useReplica } from '@/shared/offline/replica';
import { useView } from '@/shared/offline/view';
import { useMe } from '@/shared/session';
import { useLoad } from './useLoad';

const discussionOf = (_id: string) => ({
  fragment: DiscussionFragmentDoc,
  fragmentName: 'Discussion',
  from: { __typename: 'Task', _id },
});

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

  const stored = useFragment(discussionOf(id));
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
  const { from, ...fragment } = discussionOf(id);
  if (!cache.readFragment({ ...fragment, id: cache.identify(from) })) loadTask(id).catch(() => undefined);
}
