import { create } from 'zustand';

const TIMEOUT_MS = 30_000;

/** The context of an operation for which the server takes up to a minute, since it changes many tasks or sends a mail. */
export const PATIENTLY = { fetchOptions: { timeoutMs: 65_000 } as RequestInit };

export const useConnection = create(() => ({
  /** Whether the last request got an answer from the gateway. */
  isReachable: true,
  /** Whether changes are streaming in. */
  isLive: false,
  /** Rises whenever changes may have been missed, which makes everything on screen load again. */
  epoch: 0,
}));

export const reloadEverything = () => useConnection.setState(({ epoch }) => ({ epoch: epoch + 1 }));

/** The server gave no answer that can be used, so the same request may work later. Any other error is a fault. */
export class NoAnswerError extends Error {}

export function throwNoAnswer(cause: unknown): never {
  throw new NoAnswerError('The connection failed', { cause });
}

/** A `fetch` that gives up on a silent network and notes whether the server is there. */
export async function watchedFetch(input: RequestInfo | URL, init?: RequestInit & { timeoutMs?: number }) {
  const timeout = AbortSignal.timeout(init?.timeoutMs ?? TIMEOUT_MS);
  const signal = AbortSignal.any([timeout, ...(init?.signal ? [init.signal] : [])]);
  try {
    const response = await fetch(input, { ...init, signal });
    // A connection can also break in the middle of the body.
    await response.clone().arrayBuffer();
    useConnection.setState({ isReachable: response.status < 502 });
    return response;
  } catch (error) {
    if (!init?.signal?.aborted) useConnection.setState({ isReachable: false });
    throwNoAnswer(error);
  }
}
