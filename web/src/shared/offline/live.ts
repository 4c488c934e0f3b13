import { addTypenameToDocument, print } from '@apollo/client/utilities';
import { CloseCode, createClient } from 'graphql-ws';
import { backoff, pause, wake } from '@/shared/api/backoff';
import { reloadEverything, useConnection, watchedFetch } from '@/shared/api/connection';
import { ChangesDocument, type ChangesSubscription } from '@/shared/api/generated/graphql';
import { discardToken, type Owner, tokenFor } from '@/shared/api/token';

type Change = ChangesSubscription['changes'];

const PING_EVERY_MS = 15_000;
const ANSWER_WITHIN_MS = 10_000;

/** Hands over the changes of one connection, and returns when it ends for whatever reason. */
function listen(token: string, signal: AbortSignal, onChange: (change: Change) => void) {
  return new Promise<void>((resolve) => {
    let silence = setTimeout(end, ANSWER_WITHIN_MS);
    const socket = createClient({
      url: `${location.origin.replace(/^http/, 'ws')}/graphql`,
      connectionParams: { authorization: `Bearer ${token}` },
      retryAttempts: 0,
      keepAlive: PING_EVERY_MS,
      on: {
        // After a sleep or a change of network a socket can look open for minutes.
        ping(isReceived) {
          if (!isReceived) silence = setTimeout(end, ANSWER_WITHIN_MS);
        },
        message: () => clearTimeout(silence),
        closed(event) {
          if ((event as CloseEvent).code === CloseCode.Forbidden) discardToken(token);
        },
      },
    });
    const unsubscribe = socket.subscribe<ChangesSubscription>(
      { query: print(addTypenameToDocument(ChangesDocument)) },
      // An event with errors is incomplete. Starting over brings a `ready`, and with it what was missed.
      { next: ({ data, errors }) => (data && !errors ? onChange(data.changes) : end()), error: end, complete: end },
    );
    signal.addEventListener('abort', end);
    window.addEventListener('offline', end);

    function end() {
      clearTimeout(silence);
      signal.removeEventListener('abort', end);
      window.removeEventListener('offline', end);
      unsubscribe();
      resolve();
    }
  });
}

/** Follows the organization's changes, coming back by itself with a fresh token. */
export async function stayLive(owner: Owner, signal: AbortSignal, onChange: (change: Change) => void) {
  for (let failures = 0; !signal.aborted; failures++) {
    const token = await tokenFor(owner).catch(() => null);
    if (token && !signal.aborted) {
      await listen(token, signal, (change) => {
        if (signal.aborted) return;
        if (change.kind === 'ready') {
          failures = 0;
          useConnection.setState({ isLive: true, isReachable: true });
          wake();
        }
        // A change of members can alter who is named in any task's comments and activity, with no event for the task.
        if (change.kind === 'ready' || change.kind === 'members') reloadEverything();
        onChange(change);
      });
      if (signal.aborted) return;
      useConnection.setState({ isLive: false });
      // A socket does not say why it failed; a request tells whether the server is there.
      void watchedFetch('/health').catch(() => undefined);
    }
    await pause(backoff(failures));
  }
}
