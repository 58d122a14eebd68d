import { unavailable } from '../../core/errors.js';
import {
  createFeed,
  deleteFeed,
  FETCH_FEED,
  findFeed,
  findNextFetch,
  listFeeds,
  updateFeed,
} from '../../imports/products/feeds/feeds.js';
import { checkRunByHand } from '../../imports/products/feeds/fetch-feed.js';
import { findRun, findRunsOf } from '../../imports/products/feeds/runs.js';
import { IMPORT_UPLOAD, startImport, uploadPart } from '../../imports/products/feeds/uploads.js';
import type { Resolvers } from '../generated/types.js';
import { idIn } from './relations.js';

export const feedResolvers: Resolvers = {
  Query: {
    feed: (_, args, { caller }) => findFeed(caller, idIn(args)),
    feeds: (_, args, { caller }) => listFeeds(caller, args),
    feedRun: (_, args, { caller }) => findRun(caller, idIn(args)),
  },
  Mutation: {
    createFeed: (_, args, { caller }) => createFeed(caller, args),
    updateFeed: (_, args, { caller }) => updateFeed(caller, args),
    deleteFeed: (_, args, { caller }) => deleteFeed(caller, args),
    async runFeed(_, args, { caller, services }) {
      const { feedId, byHand } = await checkRunByHand(caller, args);
      const { summary } = await services.workers.tasks.runNow(caller.tenant.id, FETCH_FEED, feedId, byHand);
      const run = await findRun(caller, byHand.runId);
      if (!run) throw unavailable(summary);
      return run;
    },
    uploadPart: (_, args, { caller }) => uploadPart(caller, args),
    async startImport(_, args, { caller, services }) {
      const run = await startImport(caller, args);
      services.workers.tasks.startIfDue({ tenantId: run.tenantId, name: IMPORT_UPLOAD, key: run.id });
      return run;
    },
  },
  Feed: {
    advertiser: ({ advertiserId }, _, { loaders }) => (advertiserId ? loaders.advertiser.follow(advertiserId) : null),
    hasCredentials: ({ sealedCredentials }) => sealedCredentials !== null,
    nextRunAt: (feed, _, { caller }) => findNextFetch(caller, feed),
    runs: ({ id }, args, { caller }) => findRunsOf(caller, id, args),
  },
};
