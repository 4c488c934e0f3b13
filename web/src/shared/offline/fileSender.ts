import { backoff, pause } from '@/shared/api/backoff';
import { isTemporary, problemOfResponse } from '@/shared/api/errors';
import { postFile } from '@/shared/api/postFile';
import type { Owner } from '@/shared/api/token';
import { filesWaitingFor, readFiles, removeFile, saveFile, useFiles, type WaitingFile } from './files';
import { loadTask } from './loading';
import type { Attachment } from './model';
import { useQueue, waitingFor } from './queue';
import { inOneTab } from './tabs';
import { addThumbnail } from './thumbnail';

/** The oldest file whose task the server has. */
function nextFor(owner: Owner) {
  const unborn = waitingFor(owner).flatMap(({ edit }) =>
    edit.kind === 'createTask' || edit.kind === 'duplicateTask' || edit.kind === 'restoreTask' ? edit.taskId : [],
  );
  return filesWaitingFor(owner).find(({ taskId }) => !unborn.includes(taskId));
}

/** Returns false if it has to be sent again. Taking the file out of the queue, in any tab, cancels it. */
async function send(file: WaitingFile, ended: AbortSignal) {
  const { id, taskId, name, content } = file;
  const cancelled = new AbortController();
  const stopWatching = useFiles.subscribe(({ files }) => files.some((other) => other.id === id) || cancelled.abort());
  try {
    const response = await postFile(`/attachments?${new URLSearchParams({ _id: id, taskId, name })}`, content, {
      signal: AbortSignal.any([ended, cancelled.signal]),
      onSent: (share) => useFiles.setState({ sending: { id, share } }),
    });
    if (!response.ok) {
      const problem = await problemOfResponse(response);
      if (response.status > 500 || isTemporary(problem)) return false;
      if (!cancelled.signal.aborted && !ended.aborted) await saveFile({ ...file, refusal: problem.message });
      return true;
    }
    await addThumbnail((await response.json()) as Attachment, content);
    // So that it never leaves the screen. If this fails, the live event brings it.
    await loadTask(taskId).catch(() => undefined);
    await removeFile(id);
    return true;
  } catch {
    return cancelled.signal.aborted;
  } finally {
    stopWatching();
    useFiles.setState({ sending: undefined });
  }
}

/** Sends the owner's files one at a time, beside their edits. */
export function startFileSender(owner: Owner, signal: AbortSignal) {
  let isRunning = false;

  async function sendNext() {
    await readFiles();
    const file = nextFor(owner);
    return !file || signal.aborted || send(file, signal);
  }

  async function run() {
    if (isRunning) return;
    isRunning = true;
    for (let failures = 0; !signal.aborted && nextFor(owner);) {
      if (await inOneTab('tasklane-files', sendNext)) failures = 0;
      else await pause(backoff(failures++));
    }
    isRunning = false;
  }

  for (const store of [useFiles, useQueue])
    signal.addEventListener(
      'abort',
      store.subscribe(() => void run()),
    );
  void run();
}
