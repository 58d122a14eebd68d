import { creditCharge } from '../../billing/credits.js';
import { listLedger } from '../../billing/ledger.js';
import { ENTRY_NUMBERS } from '../../billing/numbering.js';
import { dayOf } from '../../core/calendar.js';
import { recordClick } from '../../serving/record-events.js';
import type { Resolvers } from '../generated/types.js';
import { advertiserOf, bidOf, campaignOfBid } from './relations.js';

export const billingResolvers: Resolvers = {
  Query: {
    ledger: (_, args, { caller }) => listLedger(caller, args),
  },
  Mutation: {
    recordClick: (_, args, { caller, services }) => recordClick(services.auctioneer, caller, args),
    creditCharge: (_, args, { caller }) => creditCharge(caller, args),
  },
  LedgerEntry: {
    id: ({ tenantId, number }) => ENTRY_NUMBERS.idOf(tenantId, number),
    day: ({ day }) => dayOf(day),
    advertiser: advertiserOf,
    campaign: campaignOfBid,
    bid: bidOf,
    auction: ({ auctionNumber }, _, { loaders }) => loaders.auction.follow(Number(auctionNumber)),
    amount: ({ amountMicros }) => amountMicros,
    withinAllowance: ({ withinAllowanceMicros }) => withinAllowanceMicros,
    overAllowance: ({ amountMicros, withinAllowanceMicros }) => amountMicros - withinAllowanceMicros,
    writtenOff: ({ writtenOffMicros }) => writtenOffMicros,
    isLate: ({ isLate }) => isLate ?? false,
    creditedCharge: ({ creditedNumber }, _, { loaders }) =>
      creditedNumber ? loaders.entry.follow(Number(creditedNumber)) : null,
  },
};
