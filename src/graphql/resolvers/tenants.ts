import { spreadAllRulings } from '../../bids/spread-rulings.js';
import { findArchivedThrough } from '../../billing/horizon.js';
import { localTime } from '../../core/calendar.js';
import { listAuditEntries } from '../../tenants/audit-trail.js';
import { operatorIn } from '../../tenants/caller.js';
import type { FieldChange } from '../../tenants/change.js';
import { createKey, listKeys, revokeKey } from '../../tenants/keys.js';
import {
  createTenant,
  enterAsOperator,
  findTenant,
  listTenants,
  setRateLimit,
  setSuspended,
  updateTenant,
} from '../../tenants/tenants.js';
import type { Context } from '../context.js';
import type { Resolvers } from '../generated/types.js';

const inTenant = ({ services }: Context, id: string, path = ['input', 'tenantId']) =>
  enterAsOperator(services.platform, id, path);

export const tenantResolvers: Resolvers = {
  Query: {
    viewer: (_, __, { request }) => request.viewer!,
    tenant: (_, args, { services }) => findTenant(services.platform, args),
    tenants: (_, args, { services }) => listTenants(services.platform, args),
    apiKeys: (_, args, { caller }) => listKeys(caller, args),
    auditTrail: (_, args, { caller }) => listAuditEntries(caller, args),
  },
  Mutation: {
    createTenant: (_, args, { services }) => createTenant(services.platform, args),
    suspendTenant: async (_, { id }, context) => setSuspended(await inTenant(context, id, ['id']), true),
    resumeTenant: async (_, { id }, context) => setSuspended(await inTenant(context, id, ['id']), false),
    setRateLimit: async (_, args, context) => setRateLimit(await inTenant(context, args.input.tenantId), args),
    createAdminKey: async (_, { input }, context) =>
      createKey(await inTenant(context, input.tenantId), { input: { role: 'ADMIN', name: input.name } }),
    revokeAdminKey: async (_, { input }, context) =>
      revokeKey(await inTenant(context, input.tenantId), input, { path: ['input', 'id'], role: 'ADMIN' }),
    updateTenant: (_, args, { caller }) => updateTenant(caller, args, spreadAllRulings),
    createApiKey: (_, args, { caller }) => createKey(caller, args),
    revokeApiKey: (_, args, { caller }) => revokeKey(caller, args),
  },
  Viewer: {
    isOperator: (viewer) => viewer.role === 'OPERATOR',
    role: (viewer) => (viewer.role === 'OPERATOR' ? null : viewer.role),
    tenant: (viewer) => (viewer.role === 'OPERATOR' ? null : viewer.tenant),
    advertiser: (viewer, _, context) =>
      viewer.role === 'ADVERTISER' ? context.loaders.advertiser.follow(viewer.advertiserId!) : null,
  },
  Tenant: {
    today: ({ timeZone }, _, { services }) => localTime(timeZone, services.platform.clock()).day,
    archivedThrough: (_, __, { caller }) => findArchivedThrough(caller),
    // Not batched: a transaction sees one tenant.
    adminKeys: (tenant, args, { services }) => listKeys(operatorIn(services.platform, tenant), args, 'ADMIN'),
  },
  ApiKey: {
    slotSet: ({ slotSetId }, _, context) => (slotSetId ? context.loaders.slotSet.follow(slotSetId) : null),
    advertiser: ({ advertiserId }, _, context) =>
      advertiserId ? context.loaders.advertiser.follow(advertiserId) : null,
  },
  AuditEntry: {
    id: ({ marketVersion, position }) => `change_${marketVersion}_${position}`,
    changes: ({ changes }) => changes as unknown as FieldChange[],
  },
};
