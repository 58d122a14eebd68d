import { type Auction, BILLED_KINDS, revenuePicos, type Winner } from '../../auctions/auction.js';
import { adjustmentMessagesOf, pageOfBidders } from '../../auctions/explain.js';
import { auctionFeed, listAuctions, missingAuction } from '../../auctions/history.js';
import { branchOf, snapshotBidOf, storedUtilityPicos } from '../../auctions/record.js';
import { AUCTION_NUMBERS } from '../../billing/numbering.js';
import { indexBy } from '../../core/collections.js';
import { formatMillionths, formatPicos, ratio } from '../../core/decimal.js';
import { textOf } from '../../mechanisms/message.js';
import { clickTokenOf } from '../../serving/record-events.js';
import { runAuction, runAuctions } from '../../serving/run-auctions.js';
import type { Caller } from '../../tenants/caller.js';
import type { Context } from '../context.js';
import type { Resolvers } from '../generated/types.js';
import { listValues } from '../message-values.js';
import { advertiserOf, bidOf, campaignOfBid, productOf, slotSetOf } from './relations.js';

const visibleTo = <Line extends { advertiserId: string }>({ advertiserId }: Caller, lines: Line[]) =>
  advertiserId === null ? lines : lines.filter((line) => line.advertiserId === advertiserId);

async function entriesOf({ auction, slot }: Winner, { loaders }: Context) {
  const entries = (await loaders.charges.load(auction))?.filter((entry) => entry.slot === slot) ?? [];
  return indexBy(entries, ({ kind }) => kind);
}

/** Only an advertiser's key has to wait for the answer. */
function ifKnowable<Value>(auction: Auction, { caller, loaders }: Context, known: Value, withheld: Value) {
  if (caller.advertiserId === null) return known;
  return loaders.isKnowable.follow(auction.normalizedQuery).then((isKnowable) => (isKnowable ? known : withheld));
}

/** Tokens may have been given a longer life since, but nothing can be added to a day that is closed. */
async function reissuedToken(winner: Winner, { caller, loaders, services }: Context): Promise<string> {
  const [{ billing }, closed] = await Promise.all([loaders.version.follow(winner.auction), loaders.lastClosedDay()]);
  const isClosed = closed !== null && winner.auction.number <= closed.auctionCount;
  return clickTokenOf(caller.tenant, winner, billing, isClosed ? 0 : services.clickTokenLifetimeMs);
}

const priceMessagesOf = async ({ auction, slot }: Winner, _: unknown, { loaders }: Context) =>
  (await loaders.explanation.follow(auction)).priceMessages.get(slot) ?? null;

export const auctionResolvers: Resolvers = {
  Query: {
    async auction(_, { id }, { caller, loaders }) {
      const number = AUCTION_NUMBERS.numberOf(caller.tenant.id, id);
      const auction = await loaders.auction.load(number);
      if (!auction) return missingAuction(caller, number);
      if (caller.advertiserId === null) return auction;
      return visibleTo(caller, (await loaders.record.follow(auction)).snapshot.bids).length > 0 ? auction : null;
    },
    auctions: (_, args, { caller }) => listAuctions(caller, args),
    auctionFeed: (_, args, { caller }) => auctionFeed(caller, args),
  },
  Mutation: {
    runAuction: (_, args, { caller, services }) => runAuction(services.auctioneer, caller, args),
    runAuctions: (_, args, { caller, services }) => runAuctions(services.auctioneer, caller, args),
  },
  Auction: {
    id: ({ tenantId, number }) => AUCTION_NUMBERS.idOf(tenantId, number),
    ranAt: ({ at }) => at,
    query: (auction, _, context) => ifKnowable(auction, context, auction.query, ''),
    queryWithheld: (auction, _, context) => ifKnowable(auction, context, false, true),
    branch: async (auction, _, { loaders }) => branchOf(auction, await loaders.version.follow(auction)),
    slotSet: slotSetOf,
    slotSetVersion: (auction, _, { loaders }) => loaders.version.follow(auction),
    winners: ({ winners }, _, { caller }) => visibleTo(caller, winners),
    bidders: async (auction, args, { caller, loaders }) =>
      pageOfBidders(visibleTo(caller, (await loaders.explanation.follow(auction)).bidders), args),
    bidderCount: async (auction, _, { loaders }) =>
      new Set((await loaders.record.follow(auction)).snapshot.bids.map((bid) => bid.advertiserId)).size,
    welfare: ({ welfarePicos }) => formatPicos(welfarePicos),
    statedWelfare: ({ welfarePicos, withheldValuePicos }) => formatPicos(welfarePicos + withheldValuePicos),
    optimalWelfare: ({ optimalWelfarePicos }) => formatPicos(optimalWelfarePicos),
    efficiency: ({ welfarePicos, optimalWelfarePicos }) => ratio(welfarePicos, optimalWelfarePicos),
    revenue: ({ winners }) => formatPicos(revenuePicos(winners)),
    async replay(auction, _, { loaders }) {
      const differences = await loaders.replay.follow(auction);
      return { matches: differences.length === 0, differences };
    },
  },
  Winner: {
    advertiser: (winner, args, context) => winner.atHand?.advertiser ?? advertiserOf(winner, args, context),
    campaign: campaignOfBid,
    product: (winner, args, context) =>
      winner.atHand ? winner.atHand.product : bidOf(winner, args, context).then((bid) => productOf(bid, args, context)),
    ad: (winner, _, context) =>
      winner.atHand
        ? winner.atHand.ad
        : context.loaders.record
            .follow(winner.auction)
            .then((record) => context.loaders.ad.load(snapshotBidOf(record, winner))),
    payment: ({ paymentPicos }) => formatPicos(paymentPicos),
    pricePerClick: ({ pricePerClickMicros }) => pricePerClickMicros,
    clickToken: (winner, _, context) =>
      winner.atHand
        ? clickTokenOf(context.caller.tenant, winner, winner.atHand.billing, context.services.clickTokenLifetimeMs)
        : reissuedToken(winner, context),
    allowance: ({ allowanceMicros }) => (allowanceMicros === Infinity ? null : allowanceMicros),
    utility: async (winner, _, { loaders }) =>
      formatPicos(storedUtilityPicos(await loaders.record.follow(winner.auction), winner)),
    priceExplanation: async (winner, _, context) => {
      const messages = await priceMessagesOf(winner, _, context);
      return messages && textOf(messages);
    },
    priceMessages: priceMessagesOf,
    async charge(winner, _, context) {
      const { billing } = await context.loaders.version.follow(winner.auction);
      return (await entriesOf(winner, context)).get(BILLED_KINDS[billing]) ?? null;
    },
    viewed: async (winner, _, context) => (await entriesOf(winner, context)).has('VIEW'),
    clicked: async (winner, _, context) => (await entriesOf(winner, context)).has('CLICK'),
  },
  Bidder: {
    advertiser: advertiserOf,
    bid: bidOf,
    amount: ({ amountMicros }) => amountMicros,
    quality: ({ qualityPpm }) => formatMillionths(qualityPpm),
    enteredAmount: ({ entrant }) => entrant?.enteredMicros ?? null,
    capped: ({ entrant }) => entrant !== null && entrant.capMicros !== Infinity,
    adjustments: ({ entrant }) => (entrant ? adjustmentMessagesOf(entrant).map(({ text }) => text) : []),
    adjustmentMessages: ({ entrant }) => (entrant ? adjustmentMessagesOf(entrant) : []),
  },
  Message: { values: listValues },
};
