import { markStale } from './freshness';
import { useLists } from './lists';
import { type Task, tasksNamedIn } from './model';
import { useQueue } from './queue';
import { forgetTasks, useReplica } from './replica';

const MOST_TASKS_KEPT = 10_000;
const MOST_LISTS_KEPT = 500;

/** Something on screen: which tasks it shows, and the key of its list if it is one. */
interface Shown {
  shows: (task: Task) => boolean;
  listKey?: string;
}

const onScreen = new Set<Shown>();

/** Keeps these tasks in the cache until the returned function is called. */
export function keepWhileShown(shown: Shown) {
  onScreen.add(shown);
  return () => void onScreen.delete(shown);
}

function evictTasks(most: number) {
  const edited = new Set(
    useQueue
      .getState()
      .edits.flatMap(({ edit }) =>
        'taskId' in edit ? edit.taskId : edit.kind === 'editTasks' ? tasksNamedIn(edit) : [],
      ),
  );
  const views = [...onScreen];
  const ids = [...useReplica.getState().tasks.values()]
    .sort((a, b) => b.updatedAt - a.updatedAt)
    .slice(most)
    .filter((task) => !edited.has(task._id) && !views.some(({ shows }) => shows(task)))
    .map((task) => task._id);
  markStale(ids);
  forgetTasks(ids);
}

/** Every search is a list of its own. The oldest half goes. */
function evictLists() {
  const lists = Object.entries(useLists.getState());
  const open = new Set([...onScreen].map(({ listKey }) => listKey));
  const kept = lists.filter(([key], index) => index > lists.length / 2 || open.has(key));
  useLists.setState(Object.fromEntries(kept), true);
}

/** A tab may stay open for weeks, and hears of every task that anyone changes. */
export function keepCacheBounded(signal: AbortSignal, mostTasks = MOST_TASKS_KEPT) {
  let limit = mostTasks;
  function check() {
    if (useReplica.getState().tasks.size <= limit) return;
    limit = Infinity;
    evictTasks(mostTasks);
    // Some room, so that not every new task has all the others sorted again.
    limit = useReplica.getState().tasks.size + mostTasks / 20;
  }
  check();
  signal.addEventListener('abort', useReplica.subscribe(check));
  signal.addEventListener(
    'abort',
    useLists.subscribe((lists) => Object.keys(lists).length > MOST_LISTS_KEPT && evictLists()),
  );
}
