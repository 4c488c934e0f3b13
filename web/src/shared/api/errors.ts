import { CombinedGraphQLErrors, ServerError } from '@apollo/client';
import type { GraphQLFormattedError } from 'graphql';
import { t } from './locales';
import { showMessage } from './messages';

export interface Problem {
  /** A code from the server's catalogue, or `network` when the server gave no answer. */
  code: string;
  message: string;
  field?: string;
  /** Seconds. */
  retryAfter?: number;
}

export function problemOfGraphQLError({ message, extensions = {} }: GraphQLFormattedError): Problem {
  const { code, field, retryAfter } = extensions;
  return {
    code: typeof code === 'string' ? code : 'somethingWentWrong',
    message,
    field: typeof field === 'string' ? field : undefined,
    retryAfter: typeof retryAfter === 'number' ? retryAfter : undefined,
  };
}

/** Says what went wrong, for anything that an operation can throw. */
export function problemOf(error: unknown): Problem {
  if (CombinedGraphQLErrors.is(error) && error.errors[0]) return problemOfGraphQLError(error.errors[0]);
  // Any other status may come from a proxy or a captive portal, and says nothing about the request.
  if (ServerError.is(error) && [400, 413].includes(error.statusCode)) {
    return { code: 'invalidInput', message: t('rejected', { status: error.statusCode }) };
  }
  return { code: 'network', message: t('unreachable') };
}

/** Whether the same request can succeed later. */
export const isTemporary = ({ code }: Problem) =>
  ['network', 'unavailable', 'rateLimited', 'accessTokenExpired', 'unauthorized'].includes(code);

/** Shows one toast per kind of error. */
export function showError(error: unknown) {
  const { code, message } = problemOf(error);
  showMessage({ id: code, type: 'error', text: message });
}
