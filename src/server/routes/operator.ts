import type { FastifyInstance } from 'fastify';
import type { HttpParts } from '../parts.js';

export function operatorRoutes(app: FastifyInstance, { services, metrics, warmedUp }: HttpParts): void {
  app.get('/healthz', () => ({ status: 'alive' }));

  app.get('/readyz', async () => {
    await warmedUp;
    await services.platform.database.ping();
    return { status: 'ready' };
  });

  app.get('/metrics', async (_, reply) =>
    reply.type(metrics.registry.contentType).send(await metrics.registry.metrics()),
  );
}
