import { STORED_UNLIMITED } from '../auctions/auction.js';
import { snapshotsUsedBy } from '../auctions/snapshot.js';
import { within } from '../billing/numbering.js';
import { lookUp, sql, type Sql } from '../db/prisma.js';
import type { ClosedDay } from './closing.js';
import {
  BYTES,
  type ColumnType,
  DAY,
  FLAG,
  INTEGER,
  LARGE_MILLIONTHS,
  listOf,
  MILLIONTHS,
  MOMENT,
  PICOS,
  REAL,
  TEXT,
} from './column-types.js';

// The files of one day. Their names and columns are public: a later release may only add to them.

/** One transaction reads this many, since a long one would keep the rows that auctions rewrite from being cleaned up. */
const NUMBERS_IN_A_PART = 20_000;

export interface ArchiveTable {
  /** Each column's type, and its SQL if that is not its name. */
  columns: Record<string, ColumnType | [ColumnType, string]>;
  /** What follows FROM, for each part of the rows, in a fixed order. */
  parts(day: ClosedDay): Iterable<Sql>;
}

const inParts = (numbers: 'auctions' | 'entries' | 'offers', column: string, from: (isInPart: Sql) => Sql) =>
  function* (day: ClosedDay) {
    const { after, upTo } = day[numbers];
    for (let start = after; start < upTo; start += NUMBERS_IN_A_PART) {
      yield from(within(day.tenantId, column, { after: start, upTo: Math.min(upTo, start + NUMBERS_IN_A_PART) }));
    }
  };

const isOn = ({ tenantId, day }: ClosedDay) => sql`tenant_id = ${tenantId}::uuid AND day = ${day}::date`;

const auctions: ArchiveTable = {
  columns: {
    number: INTEGER,
    day: DAY,
    hour: MOMENT,
    at: MOMENT,
    query: TEXT,
    normalized_query: TEXT,
    request_id: TEXT,
    slot_set_id: TEXT,
    slot_set_version: INTEGER,
    mechanism: TEXT,
    welfare: [PICOS, 'welfare_picos'],
    optimal_welfare: [PICOS, 'optimal_welfare_picos'],
    utility: [PICOS, 'utility_picos'],
    withheld_value: [PICOS, 'withheld_value_picos'],
    candidate_count: INTEGER,
    category_ids: listOf(TEXT),
    slot_count: INTEGER,
    snapshot_id: TEXT,
    offer_numbers: [listOf(INTEGER), 'ARRAY(SELECT offer_count - unnest(offer_ages))'],
    offer_qualities: BYTES,
    out_of_budget: BYTES,
    caps: BYTES,
    paced: FLAG,
    seed: TEXT,
    market_version: INTEGER,
    entry_count: INTEGER,
    mechanism_named: FLAG,
    search_hash: TEXT,
    reshown_slots: listOf(INTEGER),
  },
  parts: inParts('auctions', 'number', (isInPart) => sql`auctions WHERE ${isInPart} ORDER BY number`),
};

const winners: ArchiveTable = {
  columns: {
    auction_number: [INTEGER, 'number'],
    day: DAY,
    slot: [INTEGER, 'slots[place]'],
    advertiser_id: [TEXT, 'advertiser_ids[place]'],
    bid_id: [TEXT, 'bid_ids[place]'],
    payment: [PICOS, 'payments_picos[place]'],
    price_per_click: [MILLIONTHS, 'prices_per_click_micros[place]'],
    allowance: [LARGE_MILLIONTHS, `nullif(allowances_micros[place], ${STORED_UNLIMITED})`],
  },
  parts: inParts(
    'auctions',
    'number',
    (isInPart) => sql`auctions, generate_subscripts(slots, 1) AS place WHERE ${isInPart} ORDER BY number, place`,
  ),
};

const ledger: ArchiveTable = {
  columns: {
    number: INTEGER,
    day: DAY,
    hour: MOMENT,
    at: MOMENT,
    kind: TEXT,
    auction_number: INTEGER,
    slot: INTEGER,
    advertiser_id: TEXT,
    bid_id: TEXT,
    amount: [MILLIONTHS, 'amount_micros'],
    within_allowance: [MILLIONTHS, 'within_allowance_micros'],
    written_off: [MILLIONTHS, 'written_off_micros'],
    prepaid: FLAG,
    is_repeat: FLAG,
    balance_day: DAY,
    credited_number: INTEGER,
    reason: TEXT,
    request_id: TEXT,
    is_late: FLAG,
    waived: [MILLIONTHS, 'waived_micros'],
  },
  parts: inParts('entries', 'number', (isInPart) => sql`ledger_entries WHERE ${isInPart} ORDER BY number`),
};

// No file has a shopper's hash: it could not be forgotten there.

const clicks: ArchiveTable = {
  columns: {
    id: TEXT,
    at: MOMENT,
    auction_number: INTEGER,
    advertiser_id: TEXT,
    bid_id: TEXT,
    product_id: TEXT,
    is_billed: FLAG,
    group_id: TEXT,
    key_id: TEXT,
    is_from_browser: FLAG,
  },
  parts: inParts('auctions', 'auction_number', (isInPart) => sql`clicks WHERE ${isInPart} ORDER BY auction_number, id`),
};

const purchases: ArchiveTable = {
  columns: {
    purchase_id: TEXT,
    line: INTEGER,
    day: DAY,
    hour: MOMENT,
    at: MOMENT,
    advertiser_id: TEXT,
    product_id: TEXT,
    quantity: INTEGER,
    amount: [LARGE_MILLIONTHS, 'amount_micros'],
    window_days: INTEGER,
    click_id: TEXT,
    is_halo: FLAG,
    is_from_browser: FLAG,
    is_cancelled: FLAG,
    group_id: TEXT,
    exact_quantity: [LARGE_MILLIONTHS, 'coalesce(quantity_millionths, quantity * 1000000::bigint)'],
    returned_quantity: [LARGE_MILLIONTHS, 'returned_millionths'],
    returned_amount: [LARGE_MILLIONTHS, 'returned_micros'],
    return_ids: listOf(TEXT),
  },
  parts: (day) => [sql`purchase_lines WHERE ${isOn(day)} ORDER BY purchase_id, line`],
};

const attributions: ArchiveTable = {
  columns: {
    number: INTEGER,
    day: DAY,
    hour: MOMENT,
    auction_number: INTEGER,
    advertiser_id: TEXT,
    bid_id: TEXT,
    orders: INTEGER,
    sales: [LARGE_MILLIONTHS, 'sales_micros'],
    halo_sales: [LARGE_MILLIONTHS, 'halo_sales_micros'],
  },
  parts: (day) => [sql`attributions WHERE ${isOn(day)} ORDER BY number`],
};

const snapshots: ArchiveTable = {
  columns: {
    id: TEXT,
    base_id: TEXT,
    dropped_bid_ids: listOf(TEXT),
    advertiser_ids: listOf(TEXT),
    bid_ids: listOf(TEXT),
    amounts: [listOf(MILLIONTHS), 'amounts_micros'],
    qualities: [listOf(MILLIONTHS), 'qualities_ppm'],
    ad_versions: listOf(INTEGER),
  },
  parts: ({ tenantId, auctions }) => [
    sql`(${snapshotsUsedBy(tenantId, within(tenantId, 'number', auctions))}) AS used,
      ${lookUp('snapshots', tenantId, 'id = used.snapshot_id')} AS snapshot ORDER BY id`,
  ],
};

const offers: ArchiveTable = {
  columns: {
    number: INTEGER,
    advertiser_id: TEXT,
    bid_id: TEXT,
    amount: [MILLIONTHS, 'amount_micros'],
    ad_version: INTEGER,
  },
  parts: inParts('offers', 'number', (isInPart) => sql`offers WHERE ${isInPart} ORDER BY number`),
};

const paces: ArchiveTable = {
  columns: {
    account_id: TEXT,
    auction_number: INTEGER,
    at: MOMENT,
    factor: [MILLIONTHS, 'factor_ppm'],
    experience: REAL,
    market_version: INTEGER,
    payments: [PICOS, 'payments_picos'],
    spent: [LARGE_MILLIONTHS, 'spent_micros'],
    recent_billed: REAL,
    recent_expected: REAL,
    lead: REAL,
  },
  parts: inParts(
    'auctions',
    'auction_number',
    (isInPart) => sql`paces WHERE ${isInPart} ORDER BY auction_number, account_id`,
  ),
};

/** The rows that leave the database. */
export const DETAIL = { auctions, winners, ledger, clicks, purchases, attributions, snapshots, offers, paces };

/** The bids that won, were billed or sold something, by the names that they have now. These stay in the database too. */
const bids: ArchiveTable = {
  columns: {
    day: [DAY, 'active.day'],
    bid_id: [TEXT, 'bid.id'],
    keyword: TEXT,
    match_type: TEXT,
    product_id: TEXT,
    campaign_id: TEXT,
    campaign: [TEXT, 'campaign.name'],
    advertiser_id: [TEXT, 'bid.advertiser_id'],
    advertiser: [TEXT, 'advertiser.name'],
  },
  parts: (day) => [
    sql`(SELECT day, bid_id FROM bid_days WHERE ${isOn(day)}) AS active,
      ${lookUp('bids', day.tenantId, 'id = active.bid_id')} AS bid,
      ${lookUp('campaigns', day.tenantId, 'id = bid.campaign_id')} AS campaign,
      ${lookUp('advertisers', day.tenantId, 'id = bid.advertiser_id')} AS advertiser ORDER BY bid.id`,
  ],
};

export const TABLES: Record<string, ArchiveTable> = { ...DETAIL, bids };
