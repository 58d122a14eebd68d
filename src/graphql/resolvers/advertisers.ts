import {
  createAdvertiser,
  listAdvertisers,
  renameAdvertiser,
  setAdvertiserStatus,
  setExternalId,
} from '../../advertisers/advertisers.js';
import { allowanceChangePage, setAllowance } from '../../advertisers/allowances.js';
import { removeBudget, setBudget } from '../../advertisers/budgets.js';
import { setNegativeKeywords } from '../../advertisers/negative-keywords.js';
import { bidPage } from '../../bids/bids.js';
import { allowanceOf, budgetOf } from '../../billing/standing.js';
import { formatMillionths } from '../../core/decimal.js';
import { advertiserScope } from '../../tenants/caller.js';
import type { Resolvers } from '../generated/types.js';
import { withStatedMatchTypes } from '../stated-match-types.js';
import { idIn, KEYWORD_FIELDS, negativeKeywordsOf } from './relations.js';

export const advertiserResolvers: Resolvers = {
  Query: {
    advertiser: (_, args, { caller, loaders }) => loaders.advertiser.load(advertiserScope(caller, idIn(args), ['id'])),
    advertisers: (_, args, { caller }) => listAdvertisers(caller, args),
  },
  Mutation: {
    createAdvertiser: (_, args, { caller }) => createAdvertiser(caller, args),
    renameAdvertiser: (_, args, { caller }) => renameAdvertiser(caller, args),
    setExternalId: (_, args, { caller }) => setExternalId(caller, args),
    setAdvertiserStatus: (_, args, { caller }) => setAdvertiserStatus(caller, args),
    setAllowance: (_, args, { caller }) => setAllowance(caller, args),
    setBudget: (_, args, { caller }) => setBudget(caller, args),
    removeBudget: (_, args, { caller }) => removeBudget(caller, args),
    setNegativeKeywords: (_, args, context, info) =>
      setNegativeKeywords(context.caller, withStatedMatchTypes(args, context, info)),
  },
  NegativeKeyword: KEYWORD_FIELDS,
  Advertiser: {
    allowance: async (advertiser, _, { loaders }) => allowanceOf(await loaders.standing.follow(advertiser)),
    budget: async (advertiser, _, { loaders }) => budgetOf(await loaders.standing.follow(advertiser)),
    allowanceChanges: ({ id }, args, { loaders }) => allowanceChangePage(args, loaders.allowanceChangesOf(id)),
    bids: ({ id }, args, { loaders }) => bidPage(args, loaders.bidsOf(id)),
    negativeKeywords: negativeKeywordsOf,
    defaultQuality: ({ defaultQualityPpm }) => formatMillionths(defaultQualityPpm),
  },
  AllowanceChange: {
    amount: ({ allowanceMicros }) => allowanceMicros,
    unlimited: ({ allowanceMicros }) => allowanceMicros === null,
    period: ({ allowancePeriod }) => allowancePeriod,
  },
};
