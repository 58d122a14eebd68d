import { type LedgerEntry, queryClicks, queryEntries } from '../billing/ledger.js';
import { distinct, groupBy } from '../core/collections.js';
import type { Tx } from '../db/prisma.js';
import { runMechanism, utilityPicos } from '../mechanisms/index.js';
import type { Rules } from '../slots/rules.js';
import { queryVersions, type SlotSetVersion, versionKey } from '../slots/versions.js';
import type { Auction, Winner } from './auction.js';
import { setStage, type Stage } from './decide.js';
import { querySnapshots, type Snapshot, type SnapshotBid, withBudgetLeft } from './snapshot.js';

/** A stored auction, with all that it points to. */
export interface AuctionRecord {
  auction: Auction;
  snapshot: Snapshot;
  settings: SlotSetVersion;
}

/** By auction number. An auction whose snapshot or version is missing, which takes a damaged database, has none. */
export async function queryRecords(tx: Tx, tenantId: string, auctions: readonly Auction[]) {
  const snapshots = await querySnapshots(tx, tenantId, distinct(auctions.map((auction) => auction.snapshotId)));
  const versions = await queryVersions(tx, tenantId, auctions);
  const records = new Map<number, AuctionRecord>();
  for (const auction of auctions) {
    const snapshot = snapshots.get(auction.snapshotId);
    const settings = versions.get(versionKey(auction));
    if (snapshot && settings) records.set(auction.number, { auction, snapshot, settings });
  }
  return records;
}

/** The entries for the auctions' impressions and clicks, by auction number. */
export async function queryCharges(
  tx: Tx,
  tenantId: string,
  auctions: readonly Auction[],
): Promise<Map<number, LedgerEntry[]>> {
  const clicks = await queryClicks(
    tx,
    tenantId,
    auctions.map((auction) => auction.number),
  );
  const impressions = auctions.flatMap(({ entryCount, winners }) => winners.map((_, index) => entryCount + index + 1));
  const entries = await queryEntries(
    tx,
    tenantId,
    distinct([...impressions, ...clicks.map((click) => Number(click.number))]),
  );
  return groupBy(
    entries.filter((entry) => entry.kind !== 'CREDIT'),
    (entry) => Number(entry.auctionNumber),
  );
}

export const rulesOf = ({ auction, settings }: AuctionRecord): Rules => ({ ...settings, mechanism: auction.mechanism });

export const seedOf = (auction: Auction) => Buffer.from(auction.seed, 'hex');

export const bidsTakingPart = ({ auction, snapshot }: AuctionRecord) =>
  withBudgetLeft(snapshot.bids, auction.outOfBudget);

/** Only the winners' allowances bear on an outcome, so only those are stored. Any will do for the others. */
function storedAllowances({ winners }: Auction): (bid: SnapshotBid) => number {
  const allowances = new Map(winners.map((winner) => [winner.advertiserId, winner.allowanceMicros]));
  return (bid) => allowances.get(bid.advertiserId) ?? 0;
}

/** The stage on which the auction ran. */
export const restage = (record: AuctionRecord, allowanceOf = storedAllowances(record.auction)): Stage =>
  setStage(rulesOf(record), bidsTakingPart(record), seedOf(record.auction), allowanceOf);

/** Which of its rules a mechanism ran depends on the seed alone, so a market without bidders shows it. */
export function branchOf(auction: Auction, settings: SlotSetVersion) {
  const { mechanism, market, draw } = setStage(
    { ...settings, mechanism: auction.mechanism },
    [],
    seedOf(auction),
    () => 0,
  );
  return runMechanism(mechanism, market, draw).branch ?? null;
}

export const snapshotBidOf = ({ snapshot }: AuctionRecord, { bidId }: Winner) =>
  snapshot.bids.find((bid) => bid.bidId === bidId)!;

/** A winner's utility, from what was stored of her. */
export function storedUtilityPicos(record: AuctionRecord, winner: Winner): bigint {
  const ctrPpm = record.settings.ctrsPpm[winner.slot - 1]!;
  return utilityPicos(snapshotBidOf(record, winner).scoreMicros, winner.allowanceMicros, ctrPpm, winner.paymentPicos)!;
}
