import type { z } from 'zod';
import { type Advertiser, claimAdvertiser } from '../advertisers/advertisers.js';
import { saveAdvertisers } from '../advertisers/save-advertisers.js';
import { conflict } from '../core/errors.js';
import * as input from '../core/input.js';
import { arrayOf, type Bid, sql, type Sql } from '../db/prisma.js';
import type { Caller } from '../tenants/caller.js';
import { applyChange } from '../tenants/change.js';
import { type BidTarget, TARGET_IS, targetOf } from './bid-target.js';
import { claimBid } from './edit-bids.js';
import { readRulings, type RulingBook } from './ruling-book.js';
import { outdatedBids, spreadRulings } from './spread-rulings.js';

// What admins decide about an advertiser's bids, and she cannot undo.

/** Those of her bids that a ruling on one may reach. Only their match forms can tell a keyword's variants. */
function reachOf(target: BidTarget, { language }: RulingBook): Sql {
  switch (target.kind) {
    case 'KEYWORD':
      return language === null ? sql`keyword = ${target.keyword}` : TARGET_IS.KEYWORD;
    case 'PRODUCT':
      return sql`product_id = ${target.productId}`;
  }
}

function rule(caller: Caller, id: string, decide: (book: RulingBook, bid: Bid) => void, path?: string[]) {
  return applyChange(caller, async (change) => {
    const { advertiser, bid } = await claimBid(change, id, path);
    const target = targetOf(bid);
    // The bids that promote a product may be on any keyword.
    const book = await readRulings(change, [advertiser], target.kind === 'KEYWORD' ? target : undefined);
    decide(book, bid);
    await spreadRulings(change, book, reachOf(target, book));
    const after = await change.tx.bid.findFirstOrThrow({ where: { tenantId: change.tenantId, id } });
    if (change.entryCount === 1 && after.marketVersion === change.marketVersion) change.edit = { bid: after };
    return after;
  });
}

const newQuality = input.withInput({ id: input.id, quality: input.fractionPpm });

export function setBidQuality(caller: Caller, args: z.input<typeof newQuality>): Promise<Bid> {
  const { id, quality } = input.parse(newQuality, args).input;
  return rule(caller, id, (book, bid) => book.rate(bid, quality));
}

const newDefault = input.withInput({ advertiserId: input.id, quality: input.fractionPpm });

export function setDefaultQuality(caller: Caller, args: z.input<typeof newDefault>): Promise<Advertiser> {
  const { advertiserId, quality } = input.parse(newDefault, args).input;
  return applyChange(caller, async (change) => {
    const before = await claimAdvertiser(change, advertiserId, ['input', 'advertiserId']);
    if (before.defaultQualityPpm === quality) return before;
    const after = { ...before, defaultQualityPpm: quality };
    await saveAdvertisers(change, [{ before, after }]);
    const book = await readRulings(change, [after]);
    // Her own audit entry stands for all the bids that follow her default.
    for await (const bids of outdatedBids(change, book)) {
      const ids = bids.filter((bid) => book.verdictOn(bid).qualityPpm === quality).map(({ id }) => id);
      await change.write(sql`
        UPDATE bids SET quality_ppm = ${quality}, market_version = ${change.marketVersion}, updated_at = ${change.at}
        WHERE tenant_id = ${change.tenantId}::uuid AND id = ANY(${arrayOf(ids)}::uuid[])`);
    }
    return after;
  });
}

const newBlock = input.withInput({ id: input.id, reason: input.name });

export function blockBid(caller: Caller, args: z.input<typeof newBlock>): Promise<Bid> {
  const { id, reason } = input.parse(newBlock, args).input;
  return rule(caller, id, (book, bid) => book.block(bid, reason));
}

function lift(book: RulingBook, bid: Bid): void {
  if (book.isBlockedOnlyByProduct(bid)) {
    throw conflict(['id'], `The block is on the product "${bid.productId}". Unblock her bid on that product.`);
  }
  book.unblock(bid);
}

export const unblockBid = (caller: Caller, args: z.input<typeof input.byId>): Promise<Bid> =>
  rule(caller, input.parse(input.byId, args).id, lift, ['id']);
