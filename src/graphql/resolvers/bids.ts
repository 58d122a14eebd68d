import { listBids, setBid, setBidQuality, setBidStatus } from '../../bids/bids.js';
import { formatMillionths } from '../../core/decimal.js';
import type { Resolvers } from '../generated/types.js';
import { advertiserOf, idIn } from './relations.js';

export const bidResolvers: Resolvers = {
  Query: {
    bid: (_, args, { loaders }) => loaders.bid.load(idIn(args)),
    bids: (_, args, { caller }) => listBids(caller, args),
  },
  Mutation: {
    setBid: (_, args, { caller }) => setBid(caller, args),
    setBidStatus: (_, args, { caller }) => setBidStatus(caller, args),
    setBidQuality: (_, args, { caller }) => setBidQuality(caller, args),
    importBids: (_, args, { caller, services }) => services.workers.run('importBids', caller, args),
  },
  Bid: {
    advertiser: advertiserOf,
    amount: ({ amountMicros }) => amountMicros,
    quality: ({ qualityPpm }) => formatMillionths(qualityPpm),
    ad: ({ id, adVersion }, _, { loaders }) => (adVersion > 0 ? loaders.ad.follow({ bidId: id, adVersion }) : null),
  },
  ImportedBid: {
    advertiserName: ({ advertiser }) => advertiser,
    amount: ({ amountMicros }) => amountMicros,
  },
};
