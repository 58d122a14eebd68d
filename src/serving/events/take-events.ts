import { BILLED_KINDS, duePicos } from '../../auctions/auction.js';
import { PICOS_PER_MICRO } from '../../billing/account.js';
import { CandorError } from '../../core/errors.js';
import { earliestPurchaseFor } from '../../events/attribution.js';
import type { Click, Events, View } from '../../events/events.js';
import { waivedMicros, WAIVES_ALL_MICROS } from '../../events/repeats.js';
import type { Journal, NewEntry } from '../sale/journal.js';
import { encounterOf, type EventHistory } from './history.js';
import { slotKey } from './impressions.js';

/** What came of a batch of events. */
export interface Receipt {
  recorded: number;
  duplicates: number;
  charged: bigint;
}

/** Enters a slot's first view or click in the ledger. The one that it is billed by also ends its hold. */
function enter(journal: Journal, history: EventHistory, kind: 'VIEW' | 'CLICK', event: View): NewEntry[] {
  if (!history.isFirst(kind, slotKey(event.claim))) return [];
  const impression = history.impressionOf(event)!;
  const { winner, billing, campaignId, pastBudgets } = impression;
  const payer = journal.market.accounts.payerOf(campaignId);
  const isBilledBy = kind === BILLED_KINDS[billing];
  if (isBilledBy) journal.release(payer, winner, billing);

  const { isLate } = event;
  const encounter = isBilledBy && !isLate ? encounterOf(event, impression) : undefined;
  const billedMicros = encounter ? history.charges.around(encounter) : 0n;
  const due = duePicos(kind, winner, billing);
  const dueMicros = due / PICOS_PER_MICRO;
  const waived = isLate ? dueMicros : waivedMicros(dueMicros, winner.pricePerClickMicros, billedMicros);
  const isRepeat = kind === 'CLICK' ? billedMicros > 0n : waived > 0n && !isLate;
  const occasion = { kind, winner, isRepeat, isLate, waivedMicros: waived };
  const entry = journal.charge(occasion, payer, due - waived * PICOS_PER_MICRO, pastBudgets);

  if (encounter && (entry.amountMicros > 0n || !(event.isFromBrowser || isRepeat))) {
    const waivesMicros = event.isFromBrowser ? entry.amountMicros : WAIVES_ALL_MICROS;
    const charge = { ...encounter, entryNumber: journal.entryCount, waivesMicros };
    history.charges.add(charge);
    journal.shopperCharges.push(charge);
  }
  return [entry];
}

/** A further click on a slot is not billed or counted, but a purchase can still be attributed to it. */
function takeClick(journal: Journal, history: EventHistory, click: Click): NewEntry[] {
  const { links, at, keyId, isFromBrowser } = click;
  if (!history.isFirst('STORED', links[0].id)) return [];
  const { winner, productId, groupId, billing } = history.impressionOf(click)!;
  // What was clicked was seen, whether or not the view is ever reported.
  const forTheView = billing === 'PER_VIEW' ? enter(journal, history, 'VIEW', click) : [];
  const [entry] = enter(journal, history, 'CLICK', click);

  const { advertiserId, bidId, auction } = winner;
  const about = { at, auctionNumber: auction.number, advertiserId, bidId, productId, groupId, keyId, isFromBrowser };
  const isBilled = billing === 'PER_CLICK' && entry !== undefined && !entry.isRepeat && !entry.isLate;
  for (const link of links) {
    journal.clicks.push({ ...link, ...about, isBilled: isBilled && link.shopper === (click.shopper ?? null) });
    if (!history.mayTakeOverASale(link.id)) continue;
    journal.sales.lateClicks.push({ shopper: link.shopper!, purchasesFrom: earliestPurchaseFor(click), isFromBrowser });
  }
  return entry ? [...forTheView, entry] : [];
}

/** Takes a batch in, whole, or returns why none of it can be. */
export function takeEvents(journal: Journal, history: EventHistory, events: Events): Receipt | CandorError {
  const lost = [...events.views, ...events.clicks].find((event) => !history.impressionOf(event));
  if (lost)
    return new CandorError('NOT_FOUND', "The token's auction is not in the database.", { inputPath: lost.path });
  const areNew = history.purchases.take(events, journal.sales);
  if (areNew instanceof CandorError) return areNew;

  const receipt = { recorded: 0, duplicates: 0, charged: 0n };
  const count = (isNew: boolean) => receipt[isNew ? 'recorded' : 'duplicates']++;
  function bill(entries: readonly NewEntry[]): void {
    count(entries.length > 0);
    for (const { amountMicros } of entries) receipt.charged += amountMicros;
  }
  for (const view of events.views) bill(enter(journal, history, 'VIEW', view));
  for (const click of events.clicks.toSorted((a, b) => a.at.getTime() - b.at.getTime())) {
    bill(takeClick(journal, history, click));
  }
  areNew.forEach(count);
  return receipt;
}
