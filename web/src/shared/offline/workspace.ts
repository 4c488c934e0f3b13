import { cache } from '@/shared/api/client';
import { reloadEverything, useConnection } from '@/shared/api/connection';
import { t } from '@/shared/api/locales';
import { isSameOwner, type Owner } from '@/shared/api/token';
import { keepCacheBounded } from './eviction';
import { readFiles, saveFile, useFiles } from './files';
import { forgetLostProjects, revalidateStoredTasks } from './hidden';
import { loseTasks, receiveTasks, useLists } from './lists';
import { stayLive } from './live';
import { keepTrying, loadMe, loadMembers } from './loading';
import { isLookup, LOOKUPS, lookupReloader, useNotificationEventCount } from './lookups';
import type { Task } from './model';
import { loadProjects, receiveProject } from './projects';
import { readQueue, saveEdit, useQueue } from './queue';
import { mirrorCache, TASK_SHAPE, useReplica } from './replica';
import { startSender } from './sender';
import { dropForeignSnapshots, keepSnapshot, restoreSnapshot } from './snapshot';
import { onNotice } from './tabs';

/** A burst of events, such as an import, costs one cache write and one render per interval. */
const GATHER_EVENTS_MS = 30;

/** By then the open lists have reloaded, and their tasks need no second look. */
const CHECK_STORED_TASKS_AFTER_MS = 1_000;

/** Edits for an organization that the user no longer belongs to can never be sent, so their text is handed back. */
function leaveLostOrganizations() {
  const { me } = useReplica.getState();
  if (!me) return;
  void dropForeignSnapshots(me);
  for (const queued of useQueue.getState().edits) {
    if (queued.userId !== me._id || me.organizations.some(({ _id }) => _id === queued.orgId)) continue;
    if (!queued.refusal) void saveEdit({ ...queued, refusal: { code: 'forbidden', message: '' } });
  }
  for (const file of useFiles.getState().files) {
    if (file.userId !== me._id || me.organizations.some(({ _id }) => _id === file.orgId)) continue;
    if (!file.refusal) void saveFile({ ...file, refusal: t('leftOrganization') });
  }
}

function follow(owner: Owner, signal: AbortSignal) {
  const reloadProjects = () => void keepTrying(loadProjects, signal);
  function reloadPeople() {
    void keepTrying(loadMembers, signal);
    void keepTrying(() => loadMe().then(leaveLostOrganizations), signal);
  }

  const reloadLookup = lookupReloader(signal);
  const reloadLookups = () =>
    Object.keys(LOOKUPS)
      .filter(isLookup)
      .forEach((name) => void reloadLookup(name));

  let storedTasksCheck: ReturnType<typeof setTimeout> | undefined;
  function catchUp() {
    reloadLookups();
    void keepTrying(() => loadProjects().then(forgetLostProjects), signal);
    clearTimeout(storedTasksCheck);
    storedTasksCheck = setTimeout(() => void keepTrying(revalidateStoredTasks, signal), CHECK_STORED_TASKS_AFTER_MS);
  }

  let gathered: Task[] = [];
  let removedIds = new Set<string>();
  let nextFlush: ReturnType<typeof setTimeout> | undefined;
  function flush() {
    nextFlush = undefined;
    if (signal.aborted) return;
    receiveTasks(gathered);
    gathered = [];
    if (removedIds.size === 0) return;
    loseTasks(removedIds);
    removedIds = new Set();
    reloadLookups();
  }

  // A stream that the server ends because a second factor is now required never comes back to say so.
  const stopWatching = useConnection.subscribe(({ isLive }, before) => {
    if (before.isLive && !isLive) void keepTrying(loadMe, signal);
  });
  signal.addEventListener('abort', stopWatching);

  reloadProjects();
  reloadPeople();
  reloadLookups();
  void stayLive(owner, signal, ({ kind, task, taskId, project }) => {
    if (task) {
      gathered.push(task);
      removedIds.delete(task._id);
    }
    // Only a `removed` event has this field.
    if (taskId) removedIds.add(taskId);
    if (task || taskId) nextFlush ??= setTimeout(flush, GATHER_EVENTS_MS);
    // A task takes its notifications along into the trash, and out of it.
    const { unread, tasks } = useReplica.getState();
    if (task && (task.deletedAt ? unread : tasks.get(task._id)?.deletedAt)) void reloadLookup('notifications');
    if (kind === 'notifications') useNotificationEventCount.setState((count) => count + 1);
    if (isLookup(kind)) void reloadLookup(kind);
    if (kind === 'ready') {
      // Or they would count as having arrived since. The reload brings those that are still in sight.
      gathered = [];
      // The removed ones go now, or the reload could not bring back one that is in sight again.
      flush();
      catchUp();
    }
    if (project && !receiveProject(project)) reloadProjects();
    // A guest sees the people who share a project with them.
    const isGuest = useReplica.getState().me?.organization.role === 'guest';
    if (kind === 'ready' || kind === 'members' || (project && isGuest)) reloadPeople();
  });
}

/** The sender's script is left out of the first load. It comes with the task's dialog at the latest. */
function sendFilesOnceAnyWaits(owner: Owner, signal: AbortSignal) {
  const stop = useFiles.subscribe(({ files }) => {
    if (files.length === 0) return;
    stop();
    void import('./fileSender').then(({ startFileSender }) => signal.aborted || startFileSender(owner, signal));
  });
  signal.addEventListener('abort', stop);
  void readFiles();
}

/** Shows what is stored for the owner, then keeps it in step with the server until the signal ends it. */
export async function openWorkspace(owner: Owner, signal: AbortSignal) {
  signal.addEventListener('abort', () => {
    void cache.reset();
    useLists.setState({}, true);
    useReplica.setState({ tasks: new Map() }, true);
    useConnection.setState({ isLive: false });
    reloadEverything();
  });

  const [stored] = await Promise.all([restoreSnapshot(owner, signal), readQueue()]);
  if (signal.aborted) return;

  onNotice((notice) => {
    if (notice.kind === 'queueChanged') void readQueue();
    if (notice.kind === 'filesChanged') void readFiles();
    if (notice.kind === 'taskStored' && notice.shape === TASK_SHAPE && isSameOwner(notice.owner, owner))
      receiveTasks([notice.task]);
  }, signal);
  mirrorCache(signal);
  keepSnapshot(owner, stored, signal);
  keepCacheBounded(signal);
  startSender(owner, signal);
  sendFilesOnceAnyWaits(owner, signal);
  follow(owner, signal);
  // Or the browser may clear waiting edits when the disk runs low. Pages served over plain HTTP cannot ask.
  if ('storage' in navigator) navigator.storage.persist().catch(() => undefined);
}
