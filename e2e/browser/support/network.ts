import type { BrowserContext, WebSocketRoute } from '@playwright/test';

export interface SentEdit {
  operationName: string;
  variables: { data: Record<string, unknown> };
}

/** What the network does to one edit. */
export type Fate = 'delivered' | 'lost' | 'answerLost' | 'deliveredTwice';

/** Stands between one browser and the real gateway, to cut the line or to spoil single requests. */
export async function unreliableNetwork(context: BrowserContext) {
  const sockets = new Set<WebSocketRoute>();
  let isCut = false;

  const network = {
    fateOf: (_edit: SentEdit): Fate => 'delivered',
    /** The edits that the server carried out or refused, as opposed to asking for a query's text or a new token. */
    received: [] as SentEdit[],
    async cut() {
      isCut = true;
      await context.setOffline(true);
      await Promise.all([...sockets].map((socket) => socket.close()));
      sockets.clear();
    },
    async mend() {
      isCut = false;
      await context.setOffline(false);
    },
  };

  await context.routeWebSocket('**/graphql', async (socket) => {
    if (isCut) return socket.close();
    socket.connectToServer();
    sockets.add(socket);
  });

  await context.route('**/graphql', async (route) => {
    if (isCut) return route.abort();
    // Queries travel in arrays, and so have no name here.
    const edit = route.request().postDataJSON() as SentEdit;
    if (!/Task|Checklist|Comment|Project|Column|Relation|Label|View/.test(edit.operationName ?? ''))
      return route.continue();
    const fate = network.fateOf(edit);
    if (fate === 'lost') return route.abort();
    const response = await route.fetch();
    if (/PersistedQueryNotFound|accessTokenExpired/.test(await response.text())) return route.fulfill({ response });
    network.received.push(edit);
    if (fate === 'deliveredTwice') await route.fetch();
    return fate === 'answerLost' ? route.abort() : route.fulfill({ response });
  });

  return network;
}
