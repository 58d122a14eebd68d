import { createSignInLink } from '../../advertisers/sign-in-links.js';
import { isSession, listSessions, revokeSession, statusOf } from '../../tenants/sessions.js';
import type { Context } from '../context.js';
import type { Resolvers } from '../generated/types.js';

/** An old session may have been deleted. */
const actorOf = ({ actorKeyId }: { actorKeyId: string | null }, { loaders }: Context) =>
  actorKeyId ? loaders.apiKey.load(actorKeyId) : null;

export const sessionResolvers: Resolvers = {
  Query: {
    sessions: (_, args, { caller }) => listSessions(caller, args),
  },
  Mutation: {
    createSignInLink: (_, args, { caller }) => createSignInLink(caller, args),
    revokeSession: (_, args, { caller }) => revokeSession(caller, args),
  },
  Viewer: {
    id: (_, __, { caller }) => caller.keyId,
    name: (viewer) => (viewer.role === 'OPERATOR' ? 'Operator' : viewer.keyName),
    sessionEndsAt: (viewer) => (viewer.role === 'OPERATOR' ? null : (viewer.sessionEndsAt ?? null)),
  },
  Session: {
    advertiser: ({ advertiserId }, _, { loaders }) => (advertiserId ? loaders.advertiser.follow(advertiserId) : null),
    status: (session, _, { services }) => statusOf(session, services.platform.clock()),
    createdBy: async ({ createdById }, _, { loaders }) => (await loaders.apiKey.follow(createdById)).name,
    endedAt: ({ revokedAt }) => revokedAt,
  },
  AuditEntry: {
    async actorKey(entry, _, context) {
      const actor = await actorOf(entry, context);
      return actor && !isSession(actor) ? actor : null;
    },
    async actorSession(entry, _, context) {
      const actor = await actorOf(entry, context);
      return actor && isSession(actor) ? actor : null;
    },
  },
};
