import { onTestFinished, vi } from 'vitest';
import { client } from '@/shared/api/client';

interface Request {
  operationName: string;
  query?: string;
  variables: { data: Record<string, unknown> };
  authorization: string | null;
}

export const jwt = (userId: string, orgId: string, serial = 0) =>
  `e30.${btoa(JSON.stringify({ userId, orgId, serial }))}.x`;

export const failure = (code: string, doLogout = false) => ({
  errors: [{ message: code, extensions: { code, doLogout } }],
});

/** Scripts the gateway's answers, for the faults that a real one does not produce on demand. */
export function scriptGateway() {
  const gateway = {
    graphql: vi.fn<(request: Request) => object | Promise<object>>(),
    refresh: vi.fn<() => Response | Promise<Response>>(),
    posts: 0,
  };
  vi.stubGlobal('fetch', async (url: string, init: RequestInit) => {
    if (url !== '/graphql') return gateway.refresh();
    gateway.posts++;
    const authorization = new Headers(init.headers).get('authorization');
    const answer = (operation: Request) => gateway.graphql({ ...operation, authorization });
    const body = JSON.parse(init.body as string) as Request | Request[];
    return Response.json(await (Array.isArray(body) ? Promise.all(body.map(answer)) : answer(body)));
  });
  // Cancels the queries still under way: one that waits for its retry would otherwise reach a later test's gateway.
  onTestFinished(async () => void (await client.clearStore()));
  return gateway;
}
