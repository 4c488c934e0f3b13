import { useConnection } from '@/shared/api/connection';
import { TasksByIdDocument, VersionsByIdDocument } from '@/shared/api/generated/graphql';
import type { Task } from './model';
import { ask, forgetTasks, isLater, storeTasks, type TaskVersion, useReplica } from './replica';

// Which of the device's tasks are known to be up to date, and how the others become so.

/** The `limit` of the TasksById query. */
const TASKS_AT_ONCE = 100;

/** The `limit` of the VersionsById query. */
const VERSIONS_AT_ONCE = 1_000;

/** An answer to a query by ids. */
type Found<Item> = Record<'kept' | 'trashed', { data: Item[]; nextCursor?: string | null }>;

const allOf = <Item>({ kept, trashed }: Found<Item>) => [...kept.data, ...trashed.data];

/** Tasks read since the stream last said `ready`. It keeps these current; any other may be stale. */
let current = new Set<string>();
useConnection.subscribe(({ epoch }, before) => {
  if (epoch !== before.epoch) current = new Set();
});

export const isCurrent = (taskId: string) => current.has(taskId);

/** Call with tasks that have just been offered to the replica. A copy that it kept instead is no fresher than before. */
export function markCurrent(tasks: Task[]) {
  const known = useReplica.getState().tasks;
  for (const task of tasks) if (!isLater(known.get(task._id) ?? task, task)) current.add(task._id);
}

export const markStale = (taskIds: string[]) => taskIds.forEach((id) => current.delete(id));

/** For each request under way, which tasks it must not bring back, since they have gone out of sight meanwhile. */
const goneDuringRequests = new Set<((task: Task) => boolean)[]>();

/** Forgets the tasks that have gone out of the user's sight, in answers that are still on their way too. */
export function forgetHidden(isHidden: (task: Task) => boolean) {
  goneDuringRequests.forEach((gone) => gone.push(isHidden));
  const ids = [...useReplica.getState().tasks.values()].filter(isHidden).map(({ _id }) => _id);
  markStale(ids);
  forgetTasks(ids);
}

/** Call when a request is sent, to learn later what its answer is worth. */
function beginRequest() {
  const currentAtStart = current;
  const knownAtStart = useReplica.getState().tasks;

  /**
   * The server goes back when a backup is restored, or when a task that was deleted for good is imported again. Both
   * bring a `ready`. So if the held copy is current, or came during the request, an earlier one merely lags.
   */
  const mayHaveGoneBack = (held: TaskVersion) =>
    held === knownAtStart.get(held._id) && !currentAtStart.has(held._id) && !isCurrent(held._id);

  return {
    replaces: (answered: TaskVersion, held: TaskVersion) =>
      isLater(answered, held) || (isLater(held, answered) && mayHaveGoneBack(held)),
    /** Has no effect if a `ready` has come since the request was sent. */
    confirm: (taskId: string) => currentAtStart.add(taskId),
  };
}

/** Runs a request and stores the tasks in its answer. */
export async function fetchTasks<Data>(request: Promise<Data>, tasksOf: (data: Data) => Task[]) {
  const { replaces, confirm } = beginRequest();
  const gone: ((task: Task) => boolean)[] = [];
  goneDuringRequests.add(gone);
  const data = await request.finally(() => goneDuringRequests.delete(gone));
  const tasks = tasksOf(data).filter((task) => !gone.some((isHidden) => isHidden(task)));
  storeTasks(tasks, replaces);
  for (const { _id } of tasks) confirm(_id);
  return data;
}

/** Runs a request for versions. The tasks that this device has in those are then current, and the others are named. */
export async function compareVersions<Data>(request: Promise<Data>, versionsOf: (data: Data) => TaskVersion[]) {
  const { replaces, confirm } = beginRequest();
  const data = await request;
  const known = useReplica.getState().tasks;
  const outdatedIds: string[] = [];
  for (const answered of versionsOf(data)) {
    const held = known.get(answered._id);
    if (!held || replaces(answered, held)) outdatedIds.push(answered._id);
    else confirm(answered._id);
  }
  return { data, outdatedIds };
}

/** Asks for some of the tasks at a time, unless they are current by then, and forgets those that the server lacks. */
async function askForStale(taskIds: string[], atOnce: number, find: (ids: string[]) => Promise<Found<TaskVersion>>) {
  for (let rest = taskIds; ;) {
    rest = rest.filter((id) => !isCurrent(id));
    const ids = rest.splice(0, atOnce);
    if (ids.length === 0) return;
    const found = await find(ids);
    const missing = new Set(ids);
    for (const { _id } of allOf(found)) missing.delete(_id);
    // An answer with very long tasks ends early.
    if (found.kept.nextCursor ?? found.trashed.nextCursor) rest.push(...missing);
    // One that was restored between the two reads is in neither, but its event has then made it current.
    else if (missing.size > 0) forgetHidden(({ _id }) => missing.has(_id) && !isCurrent(_id));
  }
}

const readWhole = (taskIds: string[]) =>
  askForStale(taskIds, TASKS_AT_ONCE, (ids) => fetchTasks(ask(TasksByIdDocument, { ids }), allOf));

/** Reads tasks that are known to have changed. */
export function reread(taskIds: string[]) {
  markStale(taskIds);
  return readWhole(taskIds);
}

/** Brings the tasks up to date. Of those that this device has, only the changed ones are read whole. */
export async function revalidate(taskIds: string[]) {
  const known = useReplica.getState().tasks;
  const toRead = taskIds.filter((id) => !known.has(id));
  await askForStale(
    taskIds.filter((id) => known.has(id)),
    VERSIONS_AT_ONCE,
    async (ids) => {
      const { data, outdatedIds } = await compareVersions(ask(VersionsByIdDocument, { ids }), allOf);
      toRead.push(...outdatedIds);
      return data;
    },
  );
  await readWhole(toRead);
}
