import { isUtf8 } from 'node:buffer';
import type { FastifyInstance, FastifyRequest } from 'fastify';
import { CandorError } from '../../core/errors.js';
import { Context } from '../../graphql/context.js';
import type { HttpParts } from '../parts.js';
import { readJsonBody } from './json-body.js';

declare module 'fastify' {
  interface FastifyRequest {
    isOversized: boolean;
  }
}

/** What Apollo will take for the document. Fastify's own reading of a query string differs, so it is not used. */
function documentOf({ method, body }: FastifyRequest, search: string): unknown {
  if (method === 'POST') return (body as { query?: unknown } | null | undefined)?.query;
  if (!escapesAreUtf8(search)) throw new CandorError('BAD_USER_INPUT', 'The request is not UTF-8.');
  return new URLSearchParams(search).get('query');
}

function escapesAreUtf8(search: string): boolean {
  const runs = search.match(/(%[\da-f]{2})+/gi) ?? [];
  return runs.every((run) => isUtf8(Buffer.from(run.replaceAll('%', ''), 'hex')));
}

export function graphqlRoutes(app: FastifyInstance, { endpoint, gate, services, log }: HttpParts): void {
  app.decorateRequest('isOversized', false);
  app.removeAllContentTypeParsers();
  app.addContentTypeParser('application/json', async (request: FastifyRequest) => {
    const mayImport = request.viewer?.role === 'ADMIN' || request.viewer?.role === 'ADVERTISER';
    const { body, isOversized } = await readJsonBody(request.raw, mayImport);
    request.isOversized = isOversized;
    return body;
  });

  app.route({
    method: ['GET', 'POST'],
    url: '/graphql',
    onRequest: gate.admit,
    async handler(request, reply) {
      const { id: requestId, method, url, body, headers, viewer, isOversized } = request;
      const search = url.includes('?') ? url.slice(url.indexOf('?')) : '';
      const document = documentOf(request, search);
      const onFault = (err: unknown) => log.error({ requestId, err }, 'A request met a fault.');
      const answer = await endpoint.answer(
        { method, accept: headers.accept, contentType: headers['content-type'], search, body, document },
        new Context(services, { viewer, isOversized, onFault }),
      );
      for (const [name, value] of answer.headers) reply.header(name, value);
      return reply.status(answer.status).header('cache-control', 'no-store').send(answer.body);
    },
  });
}
