import { parse, serialize } from 'cookie';
import type { FastifyReply, FastifyRequest } from 'fastify';
import { subPathOf } from './sub-path.js';

/** The cookie is the whole host's, as `__Host-` demands. So it is its name that keeps two Candors on one host apart. */
const plainName = (request: FastifyRequest) => `candor_session${subPathOf(request).replaceAll('/', '.')}`;
/** Browsers let no other host, and no page without https, set a cookie that has this prefix. */
const secureName = (request: FastifyRequest) => `__Host-${plainName(request)}`;

export const SESSION_HEADER = 'x-candor-session';

/**
 * The defence against cross-site requests, which SameSite alone is not: a sibling host counts as the same site. No
 * link, form or image can send a header. Another origin's script can only after a preflight, and even for the origins
 * that CORS lets in, that allows no cookies.
 */
export const isFromDashboard = ({ headers }: FastifyRequest) =>
  headers[SESSION_HEADER] !== undefined && (headers['sec-fetch-site'] ?? 'same-origin') === 'same-origin';

/** TLS ends at a proxy. The browser's own Origin tells of it even where the proxy does not. */
const isHttps = ({ headers }: FastifyRequest) =>
  [headers.origin, headers['x-forwarded-proto']].some((value) => String(value).startsWith('https'));

export function sessionSecretOf(request: FastifyRequest): string | undefined {
  const cookies = parse(request.headers.cookie ?? '');
  return cookies[secureName(request)] ?? (isHttps(request) ? undefined : cookies[plainName(request)]);
}

export function setSessionCookie(reply: FastifyReply, secret: string, lifetimeMs: number): void {
  const secure = isHttps(reply.request);
  const options = { httpOnly: true, sameSite: 'strict', path: '/', secure, maxAge: lifetimeMs / 1000 } as const;
  reply.header('set-cookie', serialize((secure ? secureName : plainName)(reply.request), secret, options));
}

export const clearSessionCookie = (reply: FastifyReply) => setSessionCookie(reply, '', 0);
