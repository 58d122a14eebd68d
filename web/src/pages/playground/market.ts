import { MECHANISMS, oneOf } from '../../format/labels';
import type { Mechanism, SimulateAuctionInput } from '../../generated/graphql';
import { USUAL_PARAMETERS, type Parameters } from '../../parts/ParameterFields';

export const UNLIMITED = 'unlimited';

export interface Bidder {
  name: string;
  bid: string;
  /** An amount, or UNLIMITED. */
  allowance: string;
}

export interface Market extends Parameters {
  ctrs: string[];
  bidders: Bidder[];
  left: Mechanism;
  right: Mechanism;
  /** Any text. It fixes the draw of a random mechanism. */
  seed: string;
}

/** Under GSP, bidder A gains here by bidding down to the second slot. */
const EXAMPLE: Market = {
  ...USUAL_PARAMETERS,
  ctrs: ['0.3', '0.25', '0.1'],
  bidders: [
    { name: 'A', bid: '5', allowance: '0' },
    { name: 'B', bid: '4', allowance: UNLIMITED },
    { name: 'C', bid: '2', allowance: '0.2' },
    { name: 'D', bid: '1', allowance: '0' },
  ],
  left: 'STABLE_MATCHING',
  right: 'GSP',
  seed: '1',
};

export function marketInUrl(params: URLSearchParams): Market {
  const text = (name: keyof Parameters | 'seed' | 'left' | 'right') => params.get(name) ?? EXAMPLE[name];
  const bidders = params.getAll('name').map((name, index) => ({
    name,
    bid: params.getAll('bid')[index] ?? '0',
    allowance: params.getAll('allowance')[index] ?? '0',
  }));
  return {
    ctrs: params.has('ctr') ? params.getAll('ctr') : EXAMPLE.ctrs,
    bidders: bidders.length > 0 ? bidders : EXAMPLE.bidders,
    left: oneOf(MECHANISMS, text('left')) ?? EXAMPLE.left,
    right: oneOf(MECHANISMS, text('right')) ?? EXAMPLE.right,
    reservePrice: text('reservePrice'),
    epsilon: text('epsilon'),
    beta: text('beta'),
    seed: text('seed'),
  };
}

export function marketAsUrl({ ctrs, bidders, ...settings }: Market): URLSearchParams {
  const fieldsOf = (bidder: Bidder) => Object.entries({ ...bidder, name: bidder.name.trim() });
  return new URLSearchParams([
    ...Object.entries(settings),
    ...ctrs.map((ctr) => ['ctr', ctr]),
    ...bidders.flatMap(fieldsOf),
  ]);
}

export function simulationOf(market: Market, mechanism: Mechanism): SimulateAuctionInput {
  const { ctrs, reservePrice, epsilon, beta, seed } = market;
  const bidders = market.bidders.map(({ allowance, ...bidder }) =>
    allowance === UNLIMITED ? { ...bidder, unlimitedAllowance: true } : { ...bidder, allowance },
  );
  return { mechanism, ctrs, bidders, reservePrice, epsilon, beta, seed };
}
