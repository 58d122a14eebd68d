import { randomUUID } from 'node:crypto';
import type { Socket } from 'node:net';
import cors from '@fastify/cors';
import Fastify, { type FastifyInstance } from 'fastify';
import { answerErrors } from './errors.js';
import type { HttpParts } from './parts.js';
import { dashboardRoutes } from './routes/dashboard.js';
import { exportRoutes } from './routes/export.js';
import { graphqlRoutes } from './routes/graphql.js';
import { operatorRoutes } from './routes/operator.js';
import { sessionRoutes } from './routes/session.js';
import { topsortRoutes } from './topsort/routes.js';

const DRAIN_LIMIT_MS = 25_000;
/** A caller's own id is kept if it is harmless in a header and a log. */
const REQUEST_ID = /^[\w.:-]{1,64}$/;

function recordRequests(app: FastifyInstance, { log, metrics }: HttpParts): void {
  app.addHook('onRequest', (request, reply, done) => {
    reply.header('x-request-id', request.id).header('x-content-type-options', 'nosniff');
    done();
  });
  app.addHook('onResponse', ({ id, method, routeOptions, viewer }, { statusCode: status, elapsedTime }, done) => {
    // The route, not the URL, which is the caller's text.
    const route = routeOptions.url ?? 'other';
    const tenantId = viewer && viewer.role !== 'OPERATOR' ? viewer.tenant.id : undefined;
    metrics.countRequest(route, status, elapsedTime);
    log.info({ requestId: id, method, route, status, ms: Math.round(elapsedTime), tenantId }, 'Answered.');
    done();
  });
}

/** A kept-alive connection that was busy when closing began would otherwise stay open until its caller leaves. */
function drainOnClose(app: FastifyInstance): void {
  const sockets = new Set<Socket>();
  app.server.on('connection', (socket) => sockets.add(socket.once('close', () => sockets.delete(socket))));
  // Over HTTP/1.0, an orderly close would make half an export look whole.
  const resetAll = () => sockets.forEach((socket) => socket.resetAndDestroy());

  app.addHook('preClose', (done) => {
    const sweep = setInterval(() => app.server.closeIdleConnections(), 50).unref();
    const deadline = setTimeout(resetAll, DRAIN_LIMIT_MS).unref();
    app.server.once('close', () => {
      clearInterval(sweep);
      clearTimeout(deadline);
    });
    done();
  });
}

export async function createHttpServer(parts: HttpParts): Promise<FastifyInstance> {
  const app = Fastify({
    requestTimeout: 120_000,
    // A request that reaches a closing server on an open connection is still answered, and the connection then closed.
    return503OnClosing: false,
    genReqId({ headers }) {
      const given = headers['x-request-id'];
      return typeof given === 'string' && REQUEST_ID.test(given) ? given : randomUUID();
    },
  });
  app.decorateRequest('viewer');
  answerErrors(app, parts);
  recordRequests(app, parts);
  drainOnClose(app);

  const origin = parts.settings.corsOrigins;
  // Never with `credentials`: sessions count on other origins not being able to send cookies.
  if (origin.length > 0)
    await app.register(cors, { origin, exposedHeaders: ['x-request-id', 'retry-after'], maxAge: 600 });
  for (const routes of [graphqlRoutes, topsortRoutes, exportRoutes, sessionRoutes, operatorRoutes, dashboardRoutes]) {
    await app.register((scope) => Promise.resolve(routes(scope, parts)));
  }
  return app;
}
