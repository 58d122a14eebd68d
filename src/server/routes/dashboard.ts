import fastifyStatic from '@fastify/static';
import type { FastifyInstance } from 'fastify';
import { CandorError } from '../../core/errors.js';
import { packagePath } from '../../core/package-root.js';

const CONTENT_SECURITY_POLICY = [
  "default-src 'self'",
  // The charts and the query editor set styles as they run.
  "style-src 'self' 'unsafe-inline'",
  "img-src 'self' data:",
  "font-src 'self' data:",
  "worker-src 'self' blob:",
  "object-src 'none'",
  "base-uri 'none'",
  "form-action 'self'",
  "frame-ancestors 'none'",
].join('; ');

export async function dashboardRoutes(app: FastifyInstance): Promise<void> {
  app.addHook('onSend', (request, reply, _, done) => {
    // A file under /assets has a hash of its content in its name.
    const isHashed = request.url.startsWith('/assets/') && reply.statusCode < 400;
    reply.header('cache-control', isHashed ? 'public, max-age=31536000, immutable' : 'no-cache');
    reply.header('content-security-policy', CONTENT_SECURITY_POLICY).header('referrer-policy', 'no-referrer');
    done();
  });
  await app.register(fastifyStatic, { root: packagePath('dist/web'), cacheControl: false });

  // The dashboard's own router knows its pages.
  app.setNotFoundHandler(({ method, headers }, reply) => {
    if (method === 'GET' && headers.accept?.includes('text/html')) return reply.status(200).sendFile('index.html');
    throw new CandorError('NOT_FOUND', 'There is nothing at this path. The API is at /graphql.');
  });
}
