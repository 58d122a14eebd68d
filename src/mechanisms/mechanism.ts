import type { Draw, Market, Outcome, Reason, Winner } from './model.js';
import type { PriceMessage } from './wording.js';

/** What the catalogue tells people about a mechanism. */
export interface Description {
  summary: string;
  source: string;
  truthfulFor: 'PRIVATE_ALLOWANCES' | 'PUBLIC_ALLOWANCES' | 'ZERO_ALLOWANCES' | 'NOBODY';
  /** Holds without a reserve. */
  welfareGuarantee: string;
  randomized: boolean;
  /** A bidder who sets her own allowance would gain by understating it. */
  needsPublicAllowances: boolean;
  parameters: ('epsilon' | 'beta')[];
}

export type Award = Omit<Winner, 'pricePerClickMicros'>;

/** The part of a market that decides one bidder's slot and payment, whatever she reports. */
export interface Competition {
  rivals: number[];
  /** Among them is the cheapest bid for any slot whose payment depends on the bid. */
  criticalBidsMicros: number[];
}

/** What a file in rules/ provides. Every market that reaches it is valid. */
export interface Mechanism {
  description: Description;
  /** Whether a reported allowance can change the outcome. */
  readsAllowances: boolean;
  /** The awards, by slot. They must not depend on a bidder whom `shortlist` drops. */
  allocate: (market: Market, draw: Draw) => Award[];
  branch?: (draw: Draw) => NonNullable<Outcome['branch']>;
  /** Gives the reason for any bidder who met the reserve and won nothing. */
  explainLosses: (market: Market, draw: Draw) => (bidder: number) => Reason;
  /** The sentences for each winner. She reads them herself, so they must hold no number of a rival's. */
  explainPrices: (market: Market, draw: Draw, winners: readonly Winner[]) => PriceMessage[][];
  competition: (market: Market, draw: Draw, bidder: number) => Competition;
}
