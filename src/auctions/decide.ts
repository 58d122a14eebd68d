import { pricePerClickMicros } from '../bids/quality.js';
import { MILLION, sum } from '../core/decimal.js';
import {
  type Draw,
  drawFromSeed,
  type Market,
  type MechanismName,
  type Outcome,
  runMechanism,
  utilityPicos,
  type Winner as MechanismWinner,
} from '../mechanisms/index.js';
import type { Rules } from '../slots/rules.js';
import type { SnapshotBid } from './snapshot.js';

/** An auction, ready for its mechanism. Running, replaying and every analysis all come through here. */
export interface Stage<Bid extends SnapshotBid = SnapshotBid> {
  mechanism: MechanismName;
  market: Market;
  draw: Draw;
  /** The bid behind each of the market's bidders. */
  entrants: Bid[];
}

export function setStage<Bid extends SnapshotBid>(
  { mechanism, ctrsPpm, reserveMicros, epsilonPpm, betaPpm }: Rules,
  bids: readonly Bid[],
  seed: Uint8Array,
  allowanceOf: (bid: Bid) => number,
): Stage<Bid> {
  const { order, draw } = drawFromSeed(
    seed,
    bids.map((bid) => bid.drawKey),
  );
  const entrants = order.map((index) => bids[index]!);
  const bidders = entrants.map((bid) => ({ bidMicros: bid.scoreMicros, allowanceMicros: allowanceOf(bid) }));
  return { mechanism, market: { ctrsPpm, bidders, reserveMicros, epsilonPpm, betaPpm }, draw, entrants };
}

export interface Award<Bid extends SnapshotBid = SnapshotBid> {
  slot: number;
  bid: Bid;
  paymentPicos: bigint;
  pricePerClickMicros: number;
  allowanceMicros: number;
  utilityPicos: bigint;
}

export interface Decision<Bid extends SnapshotBid = SnapshotBid> {
  outcome: Outcome;
  awards: Award<Bid>[];
  utilityPicos: bigint;
}

export function winnerUtilityPicos(
  { bidders, ctrsPpm }: Market,
  { bidder, slot, paymentPicos }: MechanismWinner,
): bigint {
  const { bidMicros, allowanceMicros } = bidders[bidder]!;
  const utility = utilityPicos(bidMicros, allowanceMicros, ctrsPpm[slot - 1]!, paymentPicos);
  if (utility === null) throw new Error(`A mechanism priced slot ${slot} above its winner's bid.`);
  return utility;
}

export function decide<Bid extends SnapshotBid>(
  { mechanism, market, draw, entrants }: Stage<Bid>,
  outcome = runMechanism(mechanism, market, draw),
): Decision<Bid> {
  const awards = outcome.winners.map((winner) => {
    const { slot, bidder, paymentPicos } = winner;
    const bid = entrants[bidder]!;
    return {
      slot,
      bid,
      paymentPicos,
      pricePerClickMicros:
        bid.qualityPpm === MILLION
          ? winner.pricePerClickMicros
          : pricePerClickMicros(paymentPicos, market.ctrsPpm[slot - 1]!, bid.qualityPpm),
      allowanceMicros: market.bidders[bidder]!.allowanceMicros,
      utilityPicos: winnerUtilityPicos(market, winner),
    };
  });
  return { outcome, awards, utilityPicos: sum(awards.map((award) => award.utilityPicos)) };
}
