import type { z } from 'zod';
import { scopedAdvertiserId } from '../advertisers/advertisers.js';
import { bidIdsIn } from '../bids/bids.js';
import { AUCTION_NUMBERS, checkEndIsKept, type NumberRange } from '../billing/numbering.js';
import { scopeToCampaign } from '../campaigns/campaigns.js';
import type { InputPath } from '../core/errors.js';
import * as input from '../core/input.js';
import { allOf, Prisma, raw, sql, type Sql, type Tx } from '../db/prisma.js';
import { mechanism } from '../slots/rules.js';
import { requireSlotSet } from '../slots/slot-sets.js';
import type { Caller } from '../tenants/caller.js';
import { queryAuctions } from './auction.js';
import { isKnowable, queryKnowable } from './query-privacy.js';
import { type Bidder, numbersWith, querySighted } from './sightings.js';

export const auctionFilter = input
  .withDayRange({
    since: input.optional(input.moment),
    before: input.optional(input.moment),
    query: input.optional(input.words),
    queryContains: input.optional(input.words),
    slotSetId: input.optional(input.id),
    mechanism: input.optional(mechanism),
    advertiserId: input.optional(input.id),
    campaignId: input.optional(input.id),
    winnerId: input.optional(input.id),
  })
  .refine(({ since, before }) => !since || !before || since <= before, {
    path: ['before'],
    error: 'The range ends before it starts.',
  });

export type AuctionFilter = Partial<z.output<typeof auctionFilter>>;

/** The auctions that a filter picks out, among those committed so far. */
export interface AuctionSelection extends NumberRange {
  tenantId: string;
  condition: Sql;
  /** Set where only her auctions are wanted. */
  bidder?: Bidder & { sighted: NumberRange[] };
}

/** An advertiser could spell a withheld query out letter by letter, so she finds only those that she may know of. */
function hasInQuery({ tenant, advertiserId }: Caller, text: string): Sql {
  const hasText = sql`strpos(normalized_query, ${text}) > 0`;
  if (advertiserId === null) return hasText;
  const mayKnow = sql`SELECT ${isKnowable(tenant.id, advertiserId, sql`own`)} FROM (SELECT normalized_query AS own) AS auction`;
  return sql`CASE WHEN ${hasText} THEN (${mayKnow}) END`;
}

export async function selectAuctions(
  tx: Tx,
  caller: Caller,
  filter: AuctionFilter = {},
  path: InputPath = [],
): Promise<AuctionSelection> {
  const tenantId = caller.tenant.id;
  const { query, queryContains, slotSetId, mechanism, winnerId } = filter;
  if (slotSetId) await requireSlotSet(tx, tenantId, slotSetId, [...path, 'slotSetId']);
  if (winnerId) await scopedAdvertiserId(tx, caller, winnerId, [...path, 'winnerId']);
  const { advertiserId, campaignId } = await scopeToCampaign(tx, caller, filter, path);
  // A winner was a bidder too, and that can be looked up by an index.
  const bidderId = advertiserId ?? winnerId;
  const isWithheld =
    query !== undefined &&
    caller.advertiserId !== null &&
    !(await queryKnowable(tx, tenantId, caller.advertiserId, [query])).has(query);
  const condition = allOf([
    isWithheld && sql`false`,
    query !== undefined && sql`normalized_query = ${query}`,
    !!queryContains && hasInQuery(caller, queryContains),
    slotSetId !== undefined && sql`slot_set_id = ${slotSetId}::uuid`,
    mechanism !== undefined && sql`mechanism = ${mechanism}`,
    winnerId !== undefined && sql`${winnerId}::uuid = ANY(advertiser_ids)`,
  ]);
  await checkEndIsKept(tx, caller.tenant, filter, path);
  const range = await AUCTION_NUMBERS.rangeOf(tx, tenantId, filter);
  if (bidderId === undefined) return { tenantId, condition, ...range };
  const bidIds = campaignId ? bidIdsIn(tenantId, campaignId) : undefined;
  const bidder = { advertiserId: bidderId, bidIds, sighted: await querySighted(tx, tenantId, bidderId) };
  return { tenantId, condition, bidder, ...range };
}

function rangesOf({ after, upTo, bidder }: AuctionSelection): NumberRange[] {
  return (bidder?.sighted ?? [{ after, upTo }])
    .map((sighted) => ({ after: Math.max(after, sighted.after), upTo: Math.min(upTo, sighted.upTo) }))
    .filter((range) => range.after < range.upTo);
}

function numbersIn({ tenantId, condition, bidder }: AuctionSelection, ranges: readonly NumberRange[]): Sql {
  const within = ({ after, upTo }: NumberRange) => sql`
    SELECT * FROM auctions
    WHERE tenant_id = ${tenantId}::uuid AND number > ${after}::bigint AND number <= ${upTo}::bigint AND ${condition}`;
  const auctions = Prisma.join((ranges.length > 0 ? ranges : [{ after: 0, upTo: 0 }]).map(within), ' UNION ALL ');
  return bidder ? numbersWith(tenantId, bidder, auctions) : sql`SELECT number FROM (${auctions}) AS auction`;
}

export const selectedNumbers = (selection: AuctionSelection) => numbersIn(selection, rangesOf(selection));

type Order = 'asc' | 'desc';

const PIECE_GROWTH = 4;

/** Looking for a bidder cannot stop at a full page, so it goes through the ranges in pieces, each larger than the last. */
function* piecesOf(selection: AuctionSelection, order: Order, take: number): Generator<NumberRange> {
  const ranges = rangesOf(selection);
  let size = selection.bidder ? PIECE_GROWTH * take : Infinity;
  for (let { after, upTo } of order === 'asc' ? ranges : ranges.reverse()) {
    for (; upTo - after > size; size *= PIECE_GROWTH) {
      const cut = order === 'asc' ? after + size : upTo - size;
      yield order === 'asc' ? { after, upTo: cut } : { after: cut, upTo };
      [after, upTo] = order === 'asc' ? [cut, upTo] : [after, cut];
    }
    yield { after, upTo };
  }
}

export async function querySelected(tx: Tx, selection: AuctionSelection, order: Order, take: number) {
  const numbers: bigint[] = [];
  for (const piece of piecesOf(selection, order, take)) {
    const rows = await tx.$queryRaw<{ number: bigint }[]>`
      ${numbersIn(selection, [piece])} ORDER BY number ${raw(order)} LIMIT ${take - numbers.length}`;
    numbers.push(...rows.map(({ number }) => number));
    if (numbers.length === take) break;
  }
  return queryAuctions(tx, { tenantId: selection.tenantId, number: { in: numbers } }, order);
}
