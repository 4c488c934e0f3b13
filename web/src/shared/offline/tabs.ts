import type { Owner } from '@/shared/api/token';
import type { Task } from './model';

/** Tabs of other releases listen too, so a notice whose shape changes needs a new name. */
type Notice =
  | { kind: 'queueChanged' }
  | { kind: 'filesChanged' }
  | { kind: 'taskStored'; owner: Owner; task: Task; shape: string }
  | { kind: 'sessionChanged' }
  | { kind: 'signedOut' };

const channel = new BroadcastChannel('tasklane');

export const tellOtherTabs = (notice: Notice) => channel.postMessage(notice);

export function onNotice(listener: (notice: Notice) => void, signal?: AbortSignal) {
  channel.addEventListener('message', ({ data }: MessageEvent<Notice>) => listener(data), { signal });
}

/** Pages served over plain HTTP have no locks. There two tabs may both send an edit, and the server drops the repeat. */
export async function inOneTab<T>(name: string, work: () => Promise<T>): Promise<T> {
  return 'locks' in navigator ? navigator.locks.request(name, work) : work();
}
