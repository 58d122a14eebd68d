import {
  createAdvertiser,
  listAdvertisers,
  renameAdvertiser,
  setAdvertiserStatus,
} from '../../advertisers/advertisers.js';
import { allowanceChangePage, setAllowance } from '../../advertisers/allowances.js';
import { removeBudget, setBudget } from '../../advertisers/budgets.js';
import { setNegativeKeywords } from '../../advertisers/negative-keywords.js';
import { negativeKeywordsOf } from '../../advertisers/save-advertisers.js';
import { bidPage } from '../../bids/bids.js';
import { advertiserScope } from '../../tenants/caller.js';
import type { Resolvers } from '../generated/types.js';
import { idIn } from './relations.js';

export const advertiserResolvers: Resolvers = {
  Query: {
    advertiser: (_, args, { caller, loaders }) => loaders.advertiser.load(advertiserScope(caller, idIn(args), ['id'])),
    advertisers: (_, args, { caller }) => listAdvertisers(caller, args),
  },
  Mutation: {
    createAdvertiser: (_, args, { caller }) => createAdvertiser(caller, args),
    renameAdvertiser: (_, args, { caller }) => renameAdvertiser(caller, args),
    setAdvertiserStatus: (_, args, { caller }) => setAdvertiserStatus(caller, args),
    setAllowance: (_, args, { caller }) => setAllowance(caller, args),
    setBudget: (_, args, { caller }) => setBudget(caller, args),
    removeBudget: (_, args, { caller }) => removeBudget(caller, args),
    setNegativeKeywords: (_, args, { caller }) => setNegativeKeywords(caller, args),
  },
  Advertiser: {
    allowance: async (advertiser, _, { loaders }) => (await loaders.standing.follow(advertiser)).allowance,
    budget: async (advertiser, _, { loaders }) => (await loaders.standing.follow(advertiser)).budget,
    allowanceChanges: ({ id }, args, { loaders }) => allowanceChangePage(args, loaders.allowanceChangesOf(id)),
    bids: ({ id }, args, { loaders }) => bidPage(args, loaders.bidsOf(id)),
    negativeKeywords: negativeKeywordsOf,
  },
  AllowanceChange: {
    amount: ({ allowanceMicros }) => allowanceMicros,
    unlimited: ({ allowanceMicros }) => allowanceMicros === null,
    period: ({ allowancePeriod }) => allowancePeriod,
  },
};
