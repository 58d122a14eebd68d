import { hash, randomBytes } from 'node:crypto';
import { z } from 'zod';
import { winnerUtilityPicos } from '../auctions/decide.js';
import { allowanceForAuction } from '../billing/account.js';
import { MILLION } from '../core/decimal.js';
import { badInput } from '../core/errors.js';
import * as input from '../core/input.js';
import {
  type CurvePoint,
  type Draw,
  drawFromSeed,
  drawKey,
  explainOutcome,
  type Market,
  runMechanism,
  utilityCurve,
} from '../mechanisms/index.js';
import { UNPACED } from '../pacing/factor.js';
import { ctrs, DEFAULT_PARAMETERS, mechanism, overrideRules, ruleFields } from '../slots/rules.js';
import type { Caller } from '../tenants/caller.js';
import { auditArgs, auditContest } from './incentives.js';

const simulationArgs = input.withInput({
  ...ruleFields,
  mechanism,
  ctrs,
  bidders: input.list(
    z.object({
      name: input.text,
      bid: input.bidMicros,
      allowance: input.orDefault(input.amountMicros, 0n),
      unlimitedAllowance: input.orDefault(z.boolean(), false),
    }),
    'simulationBidders',
  ),
  draw: input.optional(
    z.object({
      pricingSet: input.list(input.text, 'simulationBidders'),
      singleSlot: input.orDefault(z.boolean(), false),
    }),
  ),
  seed: input.optional(input.text),
});

type Given = z.output<typeof simulationArgs>['input'];

function checkNames({ bidders, draw }: Given): void {
  const names = new Set<string>();
  bidders.forEach(({ name }, index) => {
    if (names.has(name))
      throw badInput(['input', 'bidders', index, 'name'], 'An earlier bidder has this name. Give each her own.');
    names.add(name);
  });
  const stranger = draw?.pricingSet.findIndex((name) => !names.has(name)) ?? -1;
  if (stranger >= 0) throw badInput(['input', 'draw', 'pricingSet', stranger], 'No bidder has this name.');
}

/** The caller's order is the priority order, so a seed gives only the coins. */
function drawFor(names: string[], { draw, seed }: Given): Draw {
  if (draw) {
    const pricingSet = new Set(draw.pricingSet);
    return { inPricingSet: names.map((name) => pricingSet.has(name)), singleSlot: draw.singleSlot };
  }
  const bytes = seed === undefined ? randomBytes(16) : hash('sha256', seed, 'buffer').subarray(0, 16);
  const drawn = drawFromSeed(bytes, names.map(drawKey));
  const inPricingSet = new Array<boolean>(names.length);
  drawn.order.forEach((bidder, place) => (inPricingSet[bidder] = drawn.draw.inPricingSet[place]!));
  return { inPricingSet, singleSlot: drawn.draw.singleSlot };
}

export function simulate(_: Caller, args: z.input<typeof simulationArgs>) {
  const given = input.parse(simulationArgs, args).input;
  checkNames(given);
  const { mechanism, ...rules } = overrideRules(
    { ...DEFAULT_PARAMETERS, mechanism: given.mechanism, ctrsPpm: given.ctrs },
    given,
  );
  const names = given.bidders.map(({ name }) => name);
  const market: Market = {
    ...rules,
    bidders: given.bidders.map(({ bid, allowance, unlimitedAllowance }) => ({
      bidMicros: bid,
      allowanceMicros: allowanceForAuction(unlimitedAllowance ? null : allowance),
    })),
  };
  const draw = drawFor(names, given);
  const outcome = runMechanism(mechanism, market, draw);
  const { reasons, priceMessages } = explainOutcome(mechanism, market, draw, outcome);
  return {
    ...outcome,
    contest: { mechanism, market, draw, names },
    bidders: names.map((name, bidder) => ({ name, reason: reasons[bidder]! })),
    winners: outcome.winners.map((winner, index) => ({
      ...winner,
      name: names[winner.bidder]!,
      utilityPicos: winnerUtilityPicos(market, winner),
      priceMessages: priceMessages[index]!,
    })),
  };
}

export type Simulation = ReturnType<typeof simulate>;
export type SimulatedWinner = Simulation['winners'][number];
export type UtilityPoint = CurvePoint;

type OnContest = Pick<Simulation, 'contest'>;

export function auditSimulation(_: Caller, { contest, ...args }: OnContest & z.input<typeof auditArgs>) {
  const bidders = contest.market.bidders.map(({ bidMicros }, bidder) => ({
    name: contest.names[bidder]!,
    amountMicros: bidMicros,
    enteredMicros: bidMicros,
    qualityPpm: MILLION,
    factorPpm: UNPACED,
  }));
  return auditContest(contest, bidders, { ...input.parse(auditArgs, args), mayChooseAllowance: true });
}

export function simulateUtilityCurve(_: Caller, { contest, bidder }: OnContest & { bidder: string }): UtilityPoint[] {
  const index = contest.names.indexOf(bidder);
  if (index === -1) throw badInput(['bidder'], 'No bidder has this name.');
  return utilityCurve(contest.mechanism, contest.market, contest.draw, index);
}
