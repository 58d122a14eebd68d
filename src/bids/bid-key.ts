import { v7 as newId } from 'uuid';
import type { Advertiser } from '../advertisers/advertisers.js';
import type { Bid } from '../db/prisma.js';
import type { Change } from '../tenants/change.js';
import type { SpelledKeyword } from '../words/given-keyword.js';
import { nextSpelling } from '../words/spelling.js';
import { columnsOfTarget, productTarget, targetOf } from './bid-target.js';
import { termOfTarget } from './matching.js';

/** What names one bid, whether it stands or is yet to be made. */
export type BidKey = SpelledKeyword & { advertiser: Advertiser; campaignId: string; productId?: string };

/** The part of a key that names a product bid. */
export const onProduct = (productId: string) => ({ ...columnsOfTarget(productTarget(productId)), spelling: null });

export const placeOf = ({ advertiser, campaignId, keyword, matchType, productId = '' }: BidKey) => ({
  advertiserId: advertiser.id,
  campaignId,
  keyword,
  matchType,
  productId,
});

export const findBid = ({ tx, tenantId }: Change, key: BidKey) =>
  tx.bid.findFirst({ where: { tenantId, ...placeOf(key) } }).then((bid) => bid ?? undefined);

const blankBid = ({ tenantId, marketVersion, at }: Change, key: BidKey): Bid => ({
  tenantId,
  id: newId(),
  ...placeOf(key),
  spelling: key.spelling,
  term: termOfTarget(targetOf(placeOf(key))),
  amountMicros: 0n,
  qualityPpm: key.advertiser.defaultQualityPpm,
  isRated: false,
  blockReason: null,
  isBlocked: false,
  status: 'ACTIVE',
  adVersion: 0,
  marketVersion,
  updatedAt: at,
});

/**
 * The bid with a new amount. Setting an amount brings an archived bid back, but not a paused one.
 * One that is made here has yet to take on what admins have ruled.
 */
export const withAmount = (change: Change, standing: Bid | undefined, key: BidKey, amountMicros: number): Bid => ({
  ...(standing ?? blankBid(change, key)),
  spelling: nextSpelling(change.caller.tenant, standing, key),
  amountMicros: BigInt(amountMicros),
  status: standing?.status === 'PAUSED' ? 'PAUSED' : 'ACTIVE',
});
