import { gql } from '@apollo/client';
import { beforeEach, expect, test, vi } from 'vitest';
import { failure, jwt, scriptGateway } from '@/shared/testing/gateway';
import { client } from './client';
import { problemOf } from './errors';
import { currentOwner, setToken } from './token';

vi.mock('./backoff', () => ({ backoff: () => 0 }));

const old = jwt('ann', 'acme', 1);
const fresh = jwt('ann', 'acme', 2);
const healthy = { data: { health: true } };
const read = () =>
  client.query({
    query: gql`
      query Health {
        health
      }
    `,
    fetchPolicy: 'no-cache',
  });
const write = () =>
  client.mutate({
    mutation: gql`
      mutation End {
        endOtherSessions
      }
    `,
  });

let gateway: ReturnType<typeof scriptGateway>;
beforeEach(() => {
  gateway = scriptGateway();
  gateway.graphql.mockImplementation(({ authorization }) =>
    authorization === `Bearer ${old}` ? failure('accessTokenExpired') : healthy,
  );
  setToken(old);
});

test('one refresh serves all waiting requests, which travel in one batch and are repeated', async () => {
  gateway.refresh.mockImplementation(() => Response.json({ accessToken: fresh }));

  expect(await Promise.all([read(), read(), read()])).toEqual([healthy, healthy, healthy]);
  expect(gateway.refresh).toHaveBeenCalledOnce();
  expect(gateway.posts).toBe(2);
});

test.each([
  ['the network is down', () => Promise.reject(new TypeError('Failed to fetch'))],
  ['auth-service is down', () => new Response(null, { status: 503 })],
  ['a captive portal answers', () => new Response('<html>')],
])('nobody is signed out when %s', async (_, answer) => {
  gateway.refresh.mockImplementation(answer);

  expect(await read().catch(problemOf)).toMatchObject({ code: 'network' });
  expect(currentOwner()).toEqual({ userId: 'ann', orgId: 'acme' });
});

test('a refused refresh signs out', async () => {
  gateway.refresh.mockReturnValue(new Response(null, { status: 401 }));
  await read();
  expect(currentOwner()).toBeNull();
});

test('doLogout signs out', async () => {
  gateway.refresh.mockReturnValue(Response.json({ accessToken: fresh }));
  gateway.graphql.mockReturnValue(failure('unauthorized', true));

  await expect(read()).rejects.toThrow('unauthorized');
  expect(currentOwner()).toBeNull();
});

test('a request is not repeated in the other organization that a refresh came back for', async () => {
  gateway.refresh.mockReturnValue(Response.json({ accessToken: jwt('ann', 'other') }));

  await expect(write()).rejects.toThrow('changed meanwhile');
  expect(gateway.graphql).toHaveBeenCalledOnce();
});

test('a refresh that is answered after the sign-out does not sign back in', async () => {
  gateway.refresh.mockImplementation(() => {
    queueMicrotask(() => setToken(null));
    return Response.json({ accessToken: fresh });
  });
  await read();
  expect(currentOwner()).toBeNull();
});

test('a query is retried while a service is down, and a mutation is not', async () => {
  setToken(fresh);
  gateway.graphql.mockReturnValueOnce(failure('unavailable'));
  expect(await read()).toEqual(healthy);

  gateway.graphql.mockClear().mockReturnValueOnce(failure('unavailable'));
  await expect(write()).rejects.toThrow('unavailable');
  expect(gateway.graphql).toHaveBeenCalledOnce();
});
