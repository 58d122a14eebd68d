import { type Auction, STORED_UNLIMITED, type Winner } from '../../auctions/auction.js';
import type { Offer } from '../../auctions/offers.js';
import type { Snapshot } from '../../auctions/snapshot.js';
import type { Pace } from '../../billing/account.js';
import { sql, type Sql } from '../../db/prisma.js';
import { arrayField, bytesField, type Field, rowsLiteral, textField, textsField } from '../../db/row-literals.js';
import type { StoredClick } from '../../events/seen-events.js';
import type { Journal, NewEntry } from '../sale/journal.js';
import type { Guess } from '../events/past.js';
import { differenceOf } from '../market/snapshot-store.js';

/** What all the rows of a group share. */
interface Shared {
  tenantId: string;
  at: string;
  hour: string;
  day: string;
}

// Each row has its table's columns in order: that of prisma/schema.prisma, but with later additions last.

function snapshotRow({ tenantId }: Shared, snapshot: Snapshot): Field[] {
  const { added, dropped } = differenceOf(snapshot);
  return [
    tenantId,
    snapshot.id,
    arrayField(added, (bid) => bid.advertiserId),
    arrayField(added, (bid) => bid.bidId),
    arrayField(added, (bid) => bid.amountMicros),
    arrayField(added, (bid) => bid.qualityPpm),
    arrayField(added, (bid) => bid.adVersion),
    snapshot.base?.id ?? null,
    arrayField(dropped, (bid) => bid.bidId),
  ];
}

const offerRow = ({ tenantId }: Shared, offer: Offer): Field[] => [
  tenantId,
  offer.number,
  offer.amountMicros,
  offer.advertiserId,
  offer.bidId,
  offer.adVersion,
];

const paceRow = ({ tenantId, at }: Shared, pace: Pace): Field[] => [
  tenantId,
  pace.accountId,
  pace.auctionNumber,
  at,
  pace.factorPpm,
  pace.experience,
  pace.marketVersion,
  pace.paymentsPicos,
];

const storedAllowance = ({ allowanceMicros }: Winner) =>
  allowanceMicros === Infinity ? STORED_UNLIMITED : allowanceMicros;

const auctionRow = ({ tenantId, at, hour, day }: Shared, auction: Auction): Field[] => [
  tenantId,
  auction.number,
  at,
  hour,
  auction.marketVersion,
  auction.entryCount,
  day,
  auction.slotSetId,
  auction.slotSetVersion,
  auction.snapshotId,
  auction.seed,
  auction.mechanismNamed,
  auction.mechanism,
  textField(auction.query),
  textField(auction.normalizedQuery),
  textField(auction.requestId),
  bytesField(auction.outOfBudget),
  auction.welfarePicos,
  auction.optimalWelfarePicos,
  auction.utilityPicos,
  arrayField(auction.winners, (winner) => winner.slot),
  arrayField(auction.winners, (winner) => winner.advertiserId),
  arrayField(auction.winners, (winner) => winner.bidId),
  arrayField(auction.winners, (winner) => winner.paymentPicos),
  arrayField(auction.winners, (winner) => winner.pricePerClickMicros),
  arrayField(auction.winners, storedAllowance),
  bytesField(auction.caps),
  auction.paced,
  auction.withheldValuePicos,
  auction.candidateCount,
  textsField(auction.categoryIds),
  auction.searchHash,
  auction.slotCount,
  auction.offers && arrayField(auction.offers.ages, (age) => age),
  auction.offers?.count ?? null,
  bytesField(auction.offers?.qualities ?? null),
];

const ONLY_FOR_CREDITS = [null, null, null];

const entryRow = ({ tenantId, at, hour, day }: Shared, entry: NewEntry, number: number): Field[] => [
  tenantId,
  number,
  at,
  hour,
  entry.winner.auction.number,
  entry.amountMicros,
  entry.withinAllowanceMicros,
  entry.writtenOffMicros,
  entry.winner.advertiserId,
  entry.winner.bidId,
  day,
  day,
  entry.kind,
  entry.winner.slot,
  ...ONLY_FOR_CREDITS,
  entry.prepaid,
  entry.isRepeat,
];

const clickRow = ({ tenantId }: Shared, click: StoredClick): Field[] => [
  tenantId,
  click.id,
  click.shopper,
  click.at.toISOString(),
  click.auctionNumber,
  click.advertiserId,
  click.bidId,
  textField(click.productId),
  click.isBilled,
];

const guessRow = ({ auctionNumber, ranAtMs, viewedSlot }: Guess): Field[] => [auctionNumber, ranAtMs, viewedSlot];

/** A call of prisma/functions/record_group.sql, which waits for the head's lock or not. */
export type GroupCall = (waits: boolean) => Sql;

export function recordGroup(journal: Journal, guesses: readonly Guess[]): GroupCall {
  const { market, head, time, snapshots, offers, paces, auctions, entries, clicks } = journal;
  const shared = {
    tenantId: market.tenant.id,
    at: time.at.toISOString(),
    hour: time.hour.toISOString(),
    day: time.day,
  };
  const group = sql`
    ${shared.tenantId}::uuid, ${head.timeline}, ${head.marketVersion}::bigint, ${head.auctionCount}::bigint,
    ${head.entryCount}::bigint, ${shared.at}::timestamptz,
    ${rowsLiteral(guesses, guessRow)}::guess[],
    ${rowsLiteral(snapshots, (snapshot) => snapshotRow(shared, snapshot))}::snapshots[],
    ${rowsLiteral(offers, (offer) => offerRow(shared, offer))}::offers[],
    ${rowsLiteral(paces, (pace) => paceRow(shared, pace))}::paces[],
    ${rowsLiteral(auctions, (auction) => auctionRow(shared, auction))}::auctions[],
    ${rowsLiteral(entries, (entry, index) => entryRow(shared, entry, head.entryCount + index + 1))}::ledger_entries[],
    ${rowsLiteral(clicks, (click) => clickRow(shared, click))}::clicks[]`;
  return (waits) => sql`record_group(${waits}::boolean, ${group})`;
}
