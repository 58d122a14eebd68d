import { readFile } from 'node:fs/promises';
import fastifyStatic from '@fastify/static';
import type { FastifyInstance, FastifyReply, FastifyRequest } from 'fastify';
import { CandorError } from '../../core/errors.js';
import { packagePath } from '../../core/package-root.js';
import { subPathOf } from '../sub-path.js';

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

/** Every page is this one file. It is built with relative addresses, which would be wrong on any page but the first. */
async function sendPage(request: FastifyRequest, reply: FastifyReply) {
  const subPath = subPathOf(request);
  const page = (await readFile(packagePath('dist/web/index.html'), 'utf8'))
    .replaceAll('="./', `="${subPath}/`)
    .replace('name="candor-sub-path" content=""', `name="candor-sub-path" content="${subPath}"`);
  return reply.status(200).type('text/html; charset=utf-8').header('vary', 'x-forwarded-prefix').send(page);
}

export async function dashboardRoutes(app: FastifyInstance): Promise<void> {
  app.addHook('onSend', (request, reply, _, done) => {
    // A file under /assets has a hash of its content in its name.
    const isHashed = request.url.startsWith('/assets/') && reply.statusCode < 400;
    reply.header('cache-control', isHashed ? 'public, max-age=31536000, immutable' : 'no-cache');
    reply.header('content-security-policy', CONTENT_SECURITY_POLICY).header('referrer-policy', 'no-referrer');
    done();
  });
  await app.register(fastifyStatic, { root: packagePath('dist/web'), cacheControl: false });
  for (const path of ['/', '/index.html']) app.get(path, sendPage);

  // The dashboard's own router knows its pages.
  app.setNotFoundHandler((request, reply) => {
    if (request.method === 'GET' && request.headers.accept?.includes('text/html')) return sendPage(request, reply);
    throw new CandorError('NOT_FOUND', 'There is nothing at this path. The API is at /graphql.');
  });
}
