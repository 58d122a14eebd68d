import type { Advertiser } from '../advertisers/advertisers.js';
import type { Ad } from '../bids/ads.js';
import { PICOS_PER_MICRO } from '../billing/account.js';
import type { Campaign } from '../campaigns/campaigns.js';
import type { Product } from '../catalog/products.js';
import { type Day, dayOf } from '../core/calendar.js';
import { sum } from '../core/decimal.js';
import { type Auction as AuctionRow, type Billing, type Prisma, toBigInt, type Tx } from '../db/prisma.js';
import type { MechanismName } from '../mechanisms/index.js';
import { type ListedOffers, listedOffersOf } from './offers.js';

/** A slot as it was won: all that its charges depend on. */
export interface WonSlot {
  auction: Pick<Auction, 'number' | 'at' | 'marketVersion'>;
  slot: number;
  advertiserId: string;
  bidId: string;
  paymentPicos: bigint;
  pricePerClickMicros: number;
  /** What was left of her allowance. Infinity is unlimited. */
  allowanceMicros: number;
}

export interface Winner extends WonSlot {
  auction: Auction;
  /** An auction that has just run has these at hand, so that answering it takes no further query. */
  atHand?: { advertiser: Advertiser; campaign: Campaign; ad: Ad | null; product: Product | null; billing: Billing };
}

/** See the model of the same name in prisma/schema.prisma. */
export interface Auction {
  tenantId: string;
  number: number;
  at: Date;
  day: Day;
  marketVersion: number;
  entryCount: number;
  slotSetId: string;
  slotSetVersion: number;
  snapshotId: string;
  /** 16 bytes, in hexadecimal. */
  seed: string;
  mechanism: MechanismName;
  mechanismNamed: boolean;
  query: string;
  normalizedQuery: string;
  requestId: string | null;
  outOfBudget: Uint8Array | null;
  caps: Uint8Array | null;
  paced: boolean;
  welfarePicos: bigint;
  optimalWelfarePicos: bigint;
  utilityPicos: bigint;
  withheldValuePicos: bigint;
  candidateCount: number | null;
  categoryIds: readonly string[];
  searchHash: string | null;
  slotCount: number | null;
  /** Set where its bids are stored as offers, and not as a snapshot. */
  offers: ListedOffers | null;
  reshownSlots: readonly number[];
  winners: Winner[];
  /** Never stored. It is known only while the search is answered, and goes into the tokens. */
  shopper?: string;
}

export const STORED_UNLIMITED = -1;

export const revenuePicos = (winners: readonly { paymentPicos: bigint }[]) =>
  sum(winners.map((winner) => winner.paymentPicos));

/** A slot is billed for one thing: being won, being seen, or being clicked. The others are counted, and cost nothing. */
export const BILLED_KINDS = { PER_IMPRESSION: 'IMPRESSION', PER_VIEW: 'VIEW', PER_CLICK: 'CLICK' } as const;

export function duePicos(
  kind: 'IMPRESSION' | 'VIEW' | 'CLICK',
  { paymentPicos, pricePerClickMicros }: Pick<Winner, 'paymentPicos' | 'pricePerClickMicros'>,
  billing: Billing,
): bigint {
  if (kind !== BILLED_KINDS[billing]) return 0n;
  return kind === 'CLICK' ? BigInt(pricePerClickMicros) * PICOS_PER_MICRO : paymentPicos;
}

function toAuction(row: AuctionRow): Auction {
  const auction: Auction = {
    ...row,
    number: Number(row.number),
    day: dayOf(row.day),
    marketVersion: Number(row.marketVersion),
    entryCount: Number(row.entryCount),
    seed: row.seed.replaceAll('-', ''),
    mechanism: row.mechanism as MechanismName,
    welfarePicos: toBigInt(row.welfarePicos),
    optimalWelfarePicos: toBigInt(row.optimalWelfarePicos),
    utilityPicos: toBigInt(row.utilityPicos),
    withheldValuePicos: toBigInt(row.withheldValuePicos),
    offers: listedOffersOf(row),
    winners: [],
  };
  auction.winners = row.slots.map((slot, index) => {
    const allowance = Number(row.allowancesMicros[index]);
    return {
      auction,
      slot,
      advertiserId: row.advertiserIds[index]!,
      bidId: row.bidIds[index]!,
      paymentPicos: row.paymentsPicos[index]!,
      pricePerClickMicros: Number(row.pricesPerClickMicros[index]),
      allowanceMicros: allowance === STORED_UNLIMITED ? Infinity : allowance,
    };
  });
  return auction;
}

export async function queryAuctions(tx: Tx, where: Prisma.AuctionWhereInput, order: 'asc' | 'desc' = 'asc') {
  return (await tx.auction.findMany({ where, orderBy: { number: order } })).map(toAuction);
}
