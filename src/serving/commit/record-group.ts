import { STORED_UNLIMITED, type Auction, type Winner } from '../../auctions/auction.js';
import type { Offer } from '../../auctions/offers.js';
import type { Snapshot } from '../../auctions/snapshot.js';
import type { Pace } from '../../billing/account.js';
import { camelCase } from '../../core/text.js';
import type { Pool } from '../../db/pool.js';
import type * as stored from '../../db/prisma.js';
import { sql, type Sql } from '../../db/prisma.js';
import { arrayField, bytesField, type Field, rowsLiteral, textField, textsField } from '../../db/row-literals.js';
import type { ShopperCharge } from '../../events/repeats.js';
import { differenceOf } from '../market/snapshot-store.js';
import type { Journal, NewClick, NewEntry } from '../sale/journal.js';

/** What all the rows of a group share. */
interface Shared {
  tenantId: string;
  at: string;
  hour: string;
  day: string;
}

/** Every column of a table, by its name in prisma/schema.prisma. */
type Row<Model> = Record<keyof Model, Field>;

function snapshotRow({ tenantId }: Shared, snapshot: Snapshot): Row<stored.Snapshot> {
  const { added, dropped } = differenceOf(snapshot);
  return {
    tenantId,
    id: snapshot.id,
    advertiserIds: arrayField(added, (bid) => bid.advertiserId),
    bidIds: arrayField(added, (bid) => bid.bidId),
    amountsMicros: arrayField(added, (bid) => bid.amountMicros),
    qualitiesPpm: arrayField(added, (bid) => bid.qualityPpm),
    adVersions: arrayField(added, (bid) => bid.adVersion),
    baseId: snapshot.base?.id ?? null,
    droppedBidIds: arrayField(dropped, (bid) => bid.bidId),
  };
}

const offerRow = ({ tenantId }: Shared, offer: Offer): Row<stored.Offer> => ({ tenantId, ...offer });

const paceRow = ({ tenantId, at }: Shared, { record, ...pace }: Pace): Row<stored.Pace> => ({
  ...pace,
  tenantId,
  at,
  recentBilled: record.billed,
  recentExpected: record.expected,
  lead: record.lead,
});

const storedAllowance = ({ allowanceMicros }: Winner) =>
  allowanceMicros === Infinity ? STORED_UNLIMITED : allowanceMicros;

const auctionRow = ({ tenantId, at, hour, day }: Shared, auction: Auction): Row<stored.Auction> => ({
  tenantId,
  number: auction.number,
  at,
  hour,
  marketVersion: auction.marketVersion,
  entryCount: auction.entryCount,
  day,
  slotSetId: auction.slotSetId,
  slotSetVersion: auction.slotSetVersion,
  snapshotId: auction.snapshotId,
  seed: auction.seed,
  mechanismNamed: auction.mechanismNamed,
  mechanism: auction.mechanism,
  query: textField(auction.query),
  normalizedQuery: textField(auction.normalizedQuery),
  requestId: textField(auction.requestId),
  outOfBudget: bytesField(auction.outOfBudget),
  welfarePicos: auction.welfarePicos,
  optimalWelfarePicos: auction.optimalWelfarePicos,
  utilityPicos: auction.utilityPicos,
  slots: arrayField(auction.winners, (winner) => winner.slot),
  advertiserIds: arrayField(auction.winners, (winner) => winner.advertiserId),
  bidIds: arrayField(auction.winners, (winner) => winner.bidId),
  paymentsPicos: arrayField(auction.winners, (winner) => winner.paymentPicos),
  pricesPerClickMicros: arrayField(auction.winners, (winner) => winner.pricePerClickMicros),
  allowancesMicros: arrayField(auction.winners, storedAllowance),
  caps: bytesField(auction.caps),
  paced: auction.paced,
  withheldValuePicos: auction.withheldValuePicos,
  candidateCount: auction.candidateCount,
  categoryIds: textsField(auction.categoryIds),
  searchHash: auction.searchHash,
  slotCount: auction.slotCount,
  offerAges: auction.offers && arrayField(auction.offers.ages, (age) => age),
  offerCount: auction.offers?.count ?? null,
  offerQualities: bytesField(auction.offers?.qualities ?? null),
  reshownSlots: auction.reshownSlots.length > 0 ? arrayField(auction.reshownSlots, (slot) => slot) : null,
});

const entryRow = ({ tenantId, at, hour, day }: Shared, entry: NewEntry): Row<stored.LedgerEntry> => ({
  tenantId,
  number: entry.number,
  at,
  hour,
  auctionNumber: entry.winner.auction.number,
  amountMicros: entry.amountMicros,
  withinAllowanceMicros: entry.withinAllowanceMicros,
  writtenOffMicros: entry.writtenOffMicros,
  advertiserId: entry.winner.advertiserId,
  bidId: entry.winner.bidId,
  day,
  balanceDay: day,
  kind: entry.kind,
  slot: entry.winner.slot,
  creditedNumber: null,
  reason: null,
  requestId: null,
  prepaid: entry.prepaid,
  isRepeat: entry.isRepeat,
  isLate: entry.isLate,
  waivedMicros: entry.waivedMicros || null,
});

const clickRow = ({ tenantId }: Shared, click: NewClick): Row<stored.Click> => ({
  ...click,
  tenantId,
  at: click.at.toISOString(),
  productId: textField(click.productId),
  groupId: textField(click.groupId),
});

const shopperChargeRow = ({ tenantId }: Shared, charge: ShopperCharge): Row<stored.ShopperCharge> => ({
  ...charge,
  tenantId,
  at: charge.at.toISOString(),
});

const TABLES = ['snapshots', 'offers', 'paces', 'auctions', 'ledger_entries', 'clicks', 'shopper_charges'] as const;

/** A row is sent as a literal, whose fields stand in the order that the database has the columns in. */
export type ColumnOrder = Record<(typeof TABLES)[number], string[]>;

export async function queryColumnOrder(pool: Pool): Promise<ColumnOrder> {
  const tables = await pool.inOneTripTo<{ name: string; columns: string[] }>(
    'read',
    sql`SELECT name, ARRAY(
      SELECT attname::text FROM pg_attribute WHERE attrelid = name::regclass AND attnum > 0 AND NOT attisdropped ORDER BY attnum
    ) AS columns FROM unnest(${TABLES}::text[]) AS name`,
  );
  return Object.fromEntries(tables.map(({ name, columns }) => [name, columns.map(camelCase)])) as ColumnOrder;
}

/** The question that was, or would have been, put to `event_facts`, and how many rows its answer was taken to have. */
interface Assumption {
  probes: string | undefined;
  factCount: number;
}

/** A call of prisma/functions/record_group.sql, which waits for the head's lock or not. */
export type GroupCall = (waits: boolean) => Sql;

export function recordGroup(journal: Journal, columns: ColumnOrder, assumption?: Assumption): GroupCall {
  const { market, head, time } = journal;
  const shared = {
    tenantId: market.tenant.id,
    at: time.at.toISOString(),
    hour: time.hour.toISOString(),
    day: time.day,
  };
  const rows = <Item>(
    table: keyof ColumnOrder,
    items: Item[],
    rowOf: (shared: Shared, item: Item) => Record<string, Field>,
  ) =>
    rowsLiteral(items, (item) => {
      const row = rowOf(shared, item);
      return columns[table].map((name) => row[name] ?? null);
    });
  const group = sql`
    ${shared.tenantId}::uuid, ${head.timeline}, ${head.marketVersion}::bigint, ${head.auctionCount}::bigint,
    ${head.entryCount}::bigint, ${shared.at}::timestamptz, ${assumption?.probes ?? null}::json, ${assumption?.factCount ?? 0}::int,
    ${rows('snapshots', journal.snapshots, snapshotRow)}::snapshots[],
    ${rows('offers', journal.offers, offerRow)}::offers[],
    ${rows('paces', journal.paces, paceRow)}::paces[],
    ${rows('auctions', journal.auctions, auctionRow)}::auctions[],
    ${rows('ledger_entries', journal.entries, entryRow)}::ledger_entries[],
    ${rows('clicks', journal.clicks, clickRow)}::clicks[],
    ${rows('shopper_charges', journal.shopperCharges, shopperChargeRow)}::shopper_charges[]`;
  return (waits) => sql`record_group(${waits}::boolean, ${group})`;
}
