import { ApolloLink, CombinedGraphQLErrors, HttpLink } from '@apollo/client';
import { BatchHttpLink } from '@apollo/client/link/batch-http';
import { PersistedQueryLink } from '@apollo/client/link/persisted-queries';
import { RetryLink } from '@apollo/client/link/retry';
import { defer, mergeMap, type Observable, of } from 'rxjs';
import { backoff } from './backoff';
import { watchedFetch } from './connection';
import { problemOf } from './errors';
import { toHex } from './ids';
import { currentOwner, discardToken, type Owner, requireOwner, setToken, tokenFor } from './token';

declare module '@apollo/client' {
  interface DefaultContext {
    /** Who the operation must run as; by default, whoever is signed in when it starts. */
    owner?: Owner;
  }
}

const isQuery = (operation: ApolloLink.Operation) => operation.operationType === 'query';
const hasCode = ({ errors }: ApolloLink.Result, ...codes: unknown[]) =>
  errors?.some((error) => codes.includes(error.extensions?.code));

/** Adds the token, and repeats the operation once with a fresh one if it was refused. */
const authorize = new ApolloLink((operation, forward) => {
  const owner = operation.getContext().owner ?? currentOwner();

  const attempt = (isRepeat: boolean): Observable<ApolloLink.Result> =>
    defer(() => tokenFor(owner)).pipe(
      mergeMap((token) => {
        operation.setContext({ headers: token ? { authorization: `Bearer ${token}` } : {} });
        return forward(operation).pipe(
          mergeMap((result) => {
            if (!token || !owner) return of(result);
            // A late answer must not land in the cache of the next account or organization.
            if (isQuery(operation)) requireOwner(owner);
            if (!isRepeat && hasCode(result, 'accessTokenExpired', 'unauthorized')) {
              discardToken(token);
              return attempt(true);
            }
            if (result.errors?.some((error) => error.extensions?.doLogout)) setToken(null);
            return of(result);
          }),
        );
      }),
    );

  return attempt(false);
});

/** Only queries are repeated here. The queue repeats edits, which carry ids that make it safe. */
const retry = new RetryLink({
  delay: (count) => backoff(count - 1),
  attempts: (count, operation, error) =>
    count < 3 && isQuery(operation) && navigator.onLine && ['network', 'unavailable'].includes(problemOf(error).code),
});

/** RetryLink sees only thrown errors, and the gateway reports a service that is down in a regular answer. */
const throwIfUnavailable = new ApolloLink((operation, forward) =>
  forward(operation).pipe(
    mergeMap((result) => {
      if (hasCode(result, 'unavailable')) throw new CombinedGraphQLErrors(result);
      return of(result);
    }),
  ),
);

async function sha256(query: string) {
  return toHex(new Uint8Array(await crypto.subtle.digest('SHA-256', new TextEncoder().encode(query))));
}

// Browsers offer no hashing to a page served over plain HTTP. A failed request is no reason to stop using hashes.
const persistedQueries = window.isSecureContext ? [new PersistedQueryLink({ sha256, disable: () => false })] : [];

const http = { uri: '/graphql', fetch: watchedFetch };

export const link = ApolloLink.from([
  authorize,
  retry,
  throwIfUnavailable,
  ...persistedQueries,
  ApolloLink.split(isQuery, new BatchHttpLink({ ...http, batchMax: 10, batchInterval: 5 }), new HttpLink(http)),
]);
