import type { FastifyRequest } from 'fastify';
import { CandorError } from '../core/errors.js';

/** These characters are harmless in a page and in a cookie's name, and such a path cannot lead to another host. */
const PLAIN_PATH = /^(\/[\w~-][\w.~-]*)*\/?$/;

/** Where a proxy has put Candor, such as "/ads", or "" at the root. The proxy takes it off the paths that it passes on. */
export function subPathOf({ headers }: FastifyRequest): string {
  const given = String(headers['x-forwarded-prefix'] ?? '');
  if (PLAIN_PATH.test(given)) return given.replace(/\/$/, '');
  throw new CandorError(
    'BAD_USER_INPUT',
    'X-Forwarded-Prefix must be a path such as /ads, of letters, digits and _.~-',
  );
}
