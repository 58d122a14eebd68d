import { PICOS_PER_MICRO } from '../billing/account.js';
import type { LedgerEntry } from '../billing/ledger.js';
import { distinct } from '../core/collections.js';
import { formatMillionths, formatPicos } from '../core/decimal.js';
import type { Billing } from '../db/prisma.js';
import { duePicos, type Winner } from './auction.js';
import { type AuctionRecord, restage } from './record.js';
import { contentId, snapshotId } from './snapshot.js';
import { decideWithoutBlocking } from './wide-auctions.js';

type Sale = Pick<Winner, 'advertiserId' | 'bidId' | 'paymentPicos' | 'pricePerClickMicros'>;

const describeSale = (sale: Sale | undefined) =>
  sale
    ? `bid ${sale.bidId} of advertiser ${sale.advertiserId} at ${formatPicos(sale.paymentPicos)}, ` +
      `or ${formatMillionths(sale.pricePerClickMicros)} a click`
    : 'nobody';

const describeCharge = (advertiserId: string, bidId: string, dueMicros: bigint) =>
  `${formatMillionths(dueMicros)} due from bid ${bidId} of advertiser ${advertiserId}`;

function expectedCharge(entry: LedgerEntry, sale: Sale | undefined, billing: Billing): string {
  const { kind, isRepeat, isLate, waivedMicros } = entry;
  if (!sale || kind === 'CREDIT' || (kind === 'IMPRESSION' && billing !== 'PER_IMPRESSION')) return 'no charge';
  const dueMicros = duePicos(kind, sale, billing) / PICOS_PER_MICRO;
  const waived = isLate ? dueMicros : isRepeat ? (waivedMicros ?? dueMicros) : 0n;
  return describeCharge(sale.advertiserId, sale.bidId, dueMicros - waived);
}

/** Computes an auction again from its snapshot and seed, and lists how the history and the ledger differ from that. */
export async function replay(record: AuctionRecord, charges: readonly LedgerEntry[]): Promise<string[]> {
  const { auction, snapshot, settings } = record;
  const differences: string[] = [];
  const compare = (what: string, stored: string, replayed: string) => {
    if (stored !== replayed) differences.push(`${what}: stored ${stored}; replayed ${replayed}`);
  };

  const { outcome, awards, utilityPicos, withheldValuePicos } = await decideWithoutBlocking(restage(record));
  compare('snapshot', snapshot.id, snapshotId(contentId(snapshot.bids), snapshot.base));
  compare('welfare', formatPicos(auction.welfarePicos), formatPicos(outcome.welfarePicos));
  compare('optimal welfare', formatPicos(auction.optimalWelfarePicos), formatPicos(outcome.optimalWelfarePicos));
  compare('utility', formatPicos(auction.utilityPicos), formatPicos(utilityPicos));
  compare('withheld value', formatPicos(auction.withheldValuePicos), formatPicos(withheldValuePicos));

  for (const slot of distinct([...auction.winners, ...awards, ...charges].map((sold) => sold.slot))) {
    const award = awards.find((candidate) => candidate.slot === slot);
    const sale = award && { ...award.bid, ...award };
    const winner = auction.winners.find((candidate) => candidate.slot === slot);
    compare(`slot ${slot}`, describeSale(winner), describeSale(sale));

    const entries = charges.filter((entry) => entry.slot === slot);
    const has = (wanted: LedgerEntry['kind']) => entries.some(({ kind }) => kind === wanted);
    if (sale && settings.billing === 'PER_IMPRESSION' && !has('IMPRESSION')) {
      differences.push(`slot ${slot}: its charge is not in the ledger`);
    }
    if (settings.billing === 'PER_VIEW' && has('CLICK') && !has('VIEW')) {
      differences.push(`slot ${slot}: it was clicked, but its view is not in the ledger`);
    }
    for (const entry of entries) {
      const { number, kind, amountMicros, withinAllowanceMicros, writtenOffMicros } = entry;
      compare(
        `ledger entry ${number}`,
        describeCharge(entry.advertiserId, entry.bidId, amountMicros + writtenOffMicros),
        expectedCharge(entry, sale, settings.billing),
      );
      if (kind === 'IMPRESSION' && winner && writtenOffMicros === 0n) {
        const covered = winner.allowanceMicros < amountMicros ? winner.allowanceMicros : amountMicros;
        compare(
          `ledger entry ${number}, within the allowance`,
          formatMillionths(withinAllowanceMicros),
          formatMillionths(covered),
        );
      }
    }
  }
  return differences;
}
