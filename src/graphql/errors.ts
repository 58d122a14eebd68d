import type { GraphQLFormattedError } from 'graphql';
import { CandorError, type ErrorCode } from '../core/errors.js';

/** For an error that refuses the whole request. One within a field leaves the status at 200, as GraphQL has it. */
export const HTTP_STATUS: Record<ErrorCode, number> = {
  UNAUTHENTICATED: 401,
  FORBIDDEN: 403,
  NOT_FOUND: 404,
  GONE: 410,
  BAD_USER_INPUT: 400,
  CONFLICT: 409,
  LIMIT_EXCEEDED: 400,
  RATE_LIMITED: 429,
  UNAVAILABLE: 503,
};

/** All that a caller learns of an error. Of a fault, that is only that there was one. */
export function publicError(error: unknown): {
  message: string;
  extensions: Record<string, unknown> & { code: string };
} {
  if (error instanceof CandorError) {
    return { message: error.message, extensions: { code: error.code, reason: error.reason, ...error.details } };
  }
  const message = 'The server met a fault. Its log has the cause, under the X-Request-Id of this response.';
  return { message, extensions: { code: 'INTERNAL_SERVER_ERROR' } };
}

/** What the log should hear of: a fault itself, or the outage behind an UNAVAILABLE. */
export const faultIn = (error: unknown) => (error instanceof CandorError ? error.cause : error);

const LONGEST_MESSAGE = 1000;

/** graphql-js quotes a bad value in full, and that could be a whole file. Its verdict comes at the end. */
export function shorten(error: GraphQLFormattedError): GraphQLFormattedError {
  const { message } = error;
  if (message.length <= LONGEST_MESSAGE) return error;
  return { ...error, message: `${message.slice(0, LONGEST_MESSAGE / 2)} ... ${message.slice(-LONGEST_MESSAGE / 2)}` };
}
