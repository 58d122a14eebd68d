import { z } from 'zod';
import { revenuePicos } from '../../auctions/auction.js';
import { formatPicos, ratio } from '../../core/decimal.js';
import { parse } from '../../core/input.js';
import { pageSize } from '../../core/paging.js';
import { textOf } from '../../mechanisms/message.js';
import type { Resolvers } from '../generated/types.js';
import { advertiserOf, bidOf } from './relations.js';

const firstChanges = z.object({ first: pageSize(20) });

export const analysisResolvers: Resolvers = {
  Query: {
    simulateAuction: (_, args, { caller, services }) => services.workers.run('simulate', caller, args),
    tryAuction: (_, args, { caller, services }) => services.workers.run('tryAuction', caller, args),
    whatIf: (_, args, { caller, services }) => services.workers.run('whatIf', caller, args),
    incentiveReport: (_, args, { caller, services }) => services.workers.run('incentiveReport', caller, args),
    bidLandscape: (_, args, { caller, services }) => services.workers.run('bidLandscape', caller, args),
  },
  Auction: {
    incentiveAudit: ({ number }, args, { caller, services }) =>
      services.workers.run('auditAuction', caller, { number, ...args }),
  },
  BidLandscape: {
    bids: ({ bidIds }, _, { loaders }) => bidIds.map((id) => loaders.bid.follow(id)),
  },
  TrialWinner: {
    advertiser: advertiserOf,
    bid: bidOf,
    payment: ({ paymentPicos }) => formatPicos(paymentPicos),
    pricePerClick: ({ pricePerClickMicros }) => pricePerClickMicros,
    priceExplanation: ({ priceMessages }) => textOf(priceMessages),
  },
  TriedBid: { bid: bidOf, adjustments: ({ adjustmentMessages }) => adjustmentMessages.map(({ text }) => text) },
  Simulation: {
    welfare: ({ welfarePicos }) => formatPicos(welfarePicos),
    optimalWelfare: ({ optimalWelfarePicos }) => formatPicos(optimalWelfarePicos),
    efficiency: ({ welfarePicos, optimalWelfarePicos }) => ratio(welfarePicos, optimalWelfarePicos),
    revenue: ({ winners }) => formatPicos(revenuePicos(winners)),
    draw: ({ contest: { draw, names } }) => ({
      pricingSet: names.filter((_, bidder) => draw.inPricingSet[bidder]),
      singleSlot: draw.singleSlot,
    }),
    incentiveAudit: ({ contest }, args, { caller, services }) =>
      services.workers.run('auditSimulation', caller, { contest, ...args }),
    utilityCurve: ({ contest }, args, { caller, services }) =>
      services.workers.run('simulateUtilityCurve', caller, { contest, ...args }),
  },
  SimulatedWinner: {
    payment: ({ paymentPicos }) => formatPicos(paymentPicos),
    pricePerClick: ({ pricePerClickMicros }) => pricePerClickMicros,
    priceExplanation: ({ priceMessages }) => textOf(priceMessages),
    utility: ({ utilityPicos }) => formatPicos(utilityPicos),
  },
  UtilityPoint: {
    bid: ({ bidMicros }) => bidMicros,
    payment: ({ paymentPicos }) => formatPicos(paymentPicos),
    utility: ({ utilityPicos }) => (utilityPicos === null ? null : formatPicos(utilityPicos)),
  },
  IncentiveAudit: {
    largestGain: ({ largestGainPicos }) => formatPicos(largestGainPicos),
  },
  Misreport: {
    bid: ({ bidMicros }) => bidMicros,
    enteredBid: ({ enteredMicros }) => enteredMicros,
    utility: ({ truthfulUtilityPicos }) => formatPicos(truthfulUtilityPicos),
    gain: ({ gainPicos }) => formatPicos(gainPicos),
    bestBid: ({ bestBidMicros }) => bestBidMicros,
    bestAllowance: ({ report }) => (report && report.allowanceMicros !== Infinity ? report.allowanceMicros : null),
    bestSlot: ({ report, slot }) => (report ? slot : null),
  },
  MechanismIncentives: {
    totalGain: ({ totalGainPicos }) => formatPicos(totalGainPicos),
    largestGain: ({ largestGainPicos }) => formatPicos(largestGainPicos),
  },
  Scenario: {
    advertisers: ({ changes }, args) => changes.slice(0, parse(firstChanges, args).first),
  },
  AdvertiserChange: {
    advertiser: advertiserOf,
    utilityChange: ({ utilityPicos }) => formatPicos(utilityPicos),
    paymentChange: ({ paymentPicos }) => formatPicos(paymentPicos),
  },
};
