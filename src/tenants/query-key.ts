import type { Tx } from '../db/prisma.js';

/** A key or a session, with its tenant. Included the other way round, Citus would seek the tenant on every shard. */
export async function queryKey(tx: Tx, tenantId: string, hash: string) {
  const row = await tx.tenant.findUnique({
    where: { id: tenantId },
    include: { apiKeys: { where: { tenantId, hash } } },
  });
  if (!row) return undefined;
  const {
    apiKeys: [apiKey],
    ...tenant
  } = row;
  return apiKey && { ...apiKey, tenant };
}
