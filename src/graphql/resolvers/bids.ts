import { targetOf } from '../../bids/bid-target.js';
import { listBids } from '../../bids/bids.js';
import { setBid, setBidStatus, setProductBid } from '../../bids/edit-bids.js';
import { blockBid, setBidQuality, setDefaultQuality, unblockBid } from '../../bids/rulings.js';
import { formatMillionths } from '../../core/decimal.js';
import type { Resolvers } from '../generated/types.js';
import { withStatedMatchTypes } from '../stated-match-types.js';
import { advertiserOf, campaignOf, idIn, KEYWORD_FIELDS, productOf } from './relations.js';

export const bidResolvers: Resolvers = {
  Query: {
    bid: (_, args, { loaders }) => loaders.bid.load(idIn(args)),
    bids: (_, args, { caller }) => listBids(caller, args),
  },
  Mutation: {
    setBid: (_, args, context, info) => setBid(context.caller, withStatedMatchTypes(args, context, info)),
    setProductBid: (_, args, { caller }) => setProductBid(caller, args),
    setBidStatus: (_, args, { caller }) => setBidStatus(caller, args),
    setBidQuality: (_, args, { caller }) => setBidQuality(caller, args),
    setDefaultQuality: (_, args, { caller }) => setDefaultQuality(caller, args),
    blockBid: (_, args, { caller }) => blockBid(caller, args),
    unblockBid: (_, args, { caller }) => unblockBid(caller, args),
    importBids: (_, args, { caller, services }) => services.workers.run('importBids', caller, args),
  },
  Bid: {
    ...KEYWORD_FIELDS,
    advertiser: advertiserOf,
    campaign: campaignOf,
    productId: (bid) => targetOf(bid).productId ?? null,
    product: productOf,
    servingStatus: (bid, _, { loaders }) => loaders.bidStatus.follow(bid),
    amount: ({ amountMicros }) => amountMicros,
    quality: ({ qualityPpm }) => formatMillionths(qualityPpm),
    ad: ({ id, adVersion }, _, { loaders }) => (adVersion > 0 ? loaders.ad.follow({ bidId: id, adVersion }) : null),
  },
  ImportedBid: {
    ...KEYWORD_FIELDS,
    campaignName: ({ campaign }) => campaign ?? null,
    advertiserName: ({ advertiser }) => advertiser,
    amount: ({ amountMicros }) => amountMicros,
  },
};
