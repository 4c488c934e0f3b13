import { backoff, pause } from '@/shared/api/backoff';
import { isTemporary, type Problem, problemOf } from '@/shared/api/errors';
import type { Owner } from '@/shared/api/token';
import { deliver } from './delivery';
import { isKnownKind, type QueuedEdit } from './model';
import { readQueue, removeEdit, saveEdit, useQueue, waitingFor } from './queue';
import { inOneTab } from './tabs';

/** About half a minute of tries. An edit that always makes the server fail must not hold up the rest for ever. */
const MOST_SERVER_FAULTS = 8;

const GONE: Problem = { code: 'notFound', message: '' };

/** A tab of the release that made the edit will send it, as will this one after a reload. Later edits wait behind it. */
const FROM_NEWER_RELEASE: Problem = { code: 'unavailable', message: '' };

/** A conflict on a description needs its author. Any other is a lost race, which a repeat can win. */
export const isDescriptionConflict = ({ edit }: QueuedEdit, code: string | undefined) =>
  code === 'conflict' && edit.kind === 'updateTask' && edit.fields.previousDescription != null;

/** Sends the owner's edits, one at a time and in order, whenever there are any. */
export function startSender(owner: Owner, signal: AbortSignal) {
  let isRunning = false;
  let faults = 0;

  function isWorthRepeating(queued: QueuedEdit, problem: Problem) {
    if (isTemporary(problem)) return true;
    const isFault = ['somethingWentWrong', 'conflict'].includes(problem.code);
    return isFault && !isDescriptionConflict(queued, problem.code) && ++faults < MOST_SERVER_FAULTS;
  }

  /** Returns the problem if the edit has to be sent again. */
  async function sendOldest(): Promise<Problem | undefined> {
    await readQueue();
    const [queued] = waitingFor(owner);
    if (!queued || signal.aborted) return;
    if (!isKnownKind(queued.edit)) return FROM_NEWER_RELEASE;
    const problem = await deliver(queued).then((isApplied) => (isApplied ? undefined : GONE), problemOf);
    if (signal.aborted || (problem && isWorthRepeating(queued, problem))) return problem;
    faults = 0;
    if (problem) await saveEdit({ ...queued, refusal: { code: problem.code, message: problem.message } });
    else await removeEdit(queued.id);
  }

  async function run() {
    if (isRunning) return;
    isRunning = true;
    for (let failures = 0; !signal.aborted && waitingFor(owner).length > 0;) {
      // The lock is free during a pause, so that a sleeping tab cannot hold up the one in use.
      const problem = await inOneTab('tasklane-sender', sendOldest);
      if (problem) await pause(Math.max(backoff(failures++), (problem.retryAfter ?? 0) * 1000));
      else failures = 0;
    }
    isRunning = false;
  }

  signal.addEventListener(
    'abort',
    useQueue.subscribe(() => void run()),
  );
  void run();
}
