import cors from '@fastify/cors';
import type { FastifyInstance, FastifyReply, FastifyRequest } from 'fastify';
import { forbidden } from '../tenants/caller.js';

// Nothing here ever allows credentials: sessions count on other origins not being able to send cookies.

const ALLOW_ORIGIN = 'access-control-allow-origin';
const EXPOSED_HEADERS = 'x-request-id, retry-after';

const OPEN_TO_ANY_PAGE = { [ALLOW_ORIGIN]: '*', 'access-control-expose-headers': EXPOSED_HEADERS };
const PREFLIGHT_HEADERS = {
  'access-control-allow-methods': 'POST',
  'access-control-allow-headers': 'authorization, content-type, x-request-id',
  'access-control-max-age': '7200',
};

/**
 * The listed origins may call every route with any key. Any other page may call /graphql, but only with a BROWSER key.
 * A preflight does not show the key, so it always passes, and `closeToOtherKeys` decides once the key is known.
 */
export async function allowPages(app: FastifyInstance, listedOrigins: string[]): Promise<void> {
  app.addHook('onRequest', ({ headers: { origin }, method, url }, reply, done) => {
    if (origin === undefined || listedOrigins.includes(origin) || url.split('?')[0] !== '/graphql') return done();
    reply.headers(OPEN_TO_ANY_PAGE);
    if (method === 'OPTIONS') reply.status(204).headers(PREFLIGHT_HEADERS).send();
    else done();
  });
  if (listedOrigins.length > 0)
    await app.register(cors, { origin: listedOrigins, exposedHeaders: EXPOSED_HEADERS, maxAge: 600 });
}

const isFromAnotherOrigin = ({ headers }: FastifyRequest) =>
  headers['sec-fetch-site'] === 'cross-site' || headers['sec-fetch-site'] === 'same-site';

/** It refuses the request, which would otherwise run and be billed although the page could not read the answer. */
export function closeToOtherKeys(request: FastifyRequest, reply: FastifyReply): void {
  if (reply.getHeader(ALLOW_ORIGIN) !== '*' || request.viewer?.role === 'BROWSER') return;
  if (request.viewer && isFromAnotherOrigin(request)) {
    throw forbidden('A page of another origin needs a BROWSER key, unless CANDOR_CORS_ORIGINS lists that origin.');
  }
  reply.removeHeader(ALLOW_ORIGIN);
}
