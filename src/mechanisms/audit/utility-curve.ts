import { type MechanismName, mechanismNamed } from '../catalogue.js';
import { type Draw, type Market, MAX_BID_MICROS } from '../model.js';
import { Trials } from './trials.js';

export interface CurvePoint {
  bidMicros: number;
  slot: number | null;
  paymentPicos: bigint;
  /** Null is minus infinity. */
  utilityPicos: bigint | null;
}

/** Evenly spaced bids trace the payments that move within a slot, such as a first price. */
const GRID_INTERVALS = 48;
const HEADROOM = 1.25;

/**
 * A bidder's true utility as her bid goes from 0 to a little above the top bid, with all else fixed. It holds her true
 * bid, a grid, and the micro on either side of each change of slot.
 */
export function utilityCurve(
  name: MechanismName,
  market: Market,
  draw: Draw | undefined,
  bidder: number,
): CurvePoint[] {
  const trials = new Trials(mechanismNamed(name), market, draw, bidder);
  const { truth, criticalBidsMicros } = trials;
  const topBidMicros = market.bidders.reduce((top, { bidMicros }) => Math.max(top, bidMicros), market.reserveMicros);
  const endMicros = Math.min(Math.ceil(Math.max(1, topBidMicros, ...criticalBidsMicros) * HEADROOM), MAX_BID_MICROS);
  const grid = Array.from({ length: GRID_INTERVALS + 1 }, (_, i) => Math.round((endMicros * i) / GRID_INTERVALS));
  const landmarks = new Set([...grid, truth.bidMicros]);

  const bidsMicros = [...landmarks, ...criticalBidsMicros];
  return trials
    .sweep(bidsMicros, truth.allowanceMicros, (low, high) => low.slot !== high.slot)
    .filter(({ report, slot }, i, all) => {
      return landmarks.has(report.bidMicros) || slot !== all[i - 1]?.slot || slot !== all[i + 1]?.slot;
    })
    .map(({ report, ...result }) => ({ bidMicros: report.bidMicros, ...result }));
}
