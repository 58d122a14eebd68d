import { BILLED_KINDS, duePicos } from '../../auctions/auction.js';
import { badInput, CandorError } from '../../core/errors.js';
import type { Click, Events, View } from '../../events/events.js';
import type { Journal } from '../sale/journal.js';
import type { Receipt } from '../commit/submissions.js';
import { type Impression, impressionKey, type Past } from './past.js';

/** Enters a slot's first view or click in the ledger. The one that it is billed by also ends its hold. */
function enter(journal: Journal, kind: 'VIEW' | 'CLICK', impression: Impression, isRepeat = false): bigint {
  const { winner, billing, campaignId, pastBudgets } = impression;
  const spender = journal.market.spenderOf(campaignId);
  if (kind === BILLED_KINDS[billing]) journal.release(spender, winner);
  const due = isRepeat ? 0n : duePicos(kind, winner, billing);
  return journal.charge({ kind, winner, isRepeat }, spender, due, pastBudgets).amountMicros;
}

/** These two return what was charged, or undefined if the slot had been viewed or clicked before. */
function billView(journal: Journal, impression: Impression): bigint | undefined {
  if (impression.viewed) return undefined;
  impression.viewed = true;
  return enter(journal, 'VIEW', impression);
}

export function billClick(journal: Journal, impression: Impression, isRepeat = false): bigint | undefined {
  if (impression.clicked) return undefined;
  impression.clicked = true;
  // What was clicked was seen, whether or not the view is ever reported.
  const forTheView = impression.billing === 'PER_VIEW' ? billView(journal, impression) : undefined;
  return (forTheView ?? 0n) + enter(journal, 'CLICK', impression, isRepeat);
}

/** A further click on a slot is not billed or counted, but a purchase can still be attributed to it. */
function takeClick(
  journal: Journal,
  { seen }: Past,
  { id, shopper, at }: Click,
  impression: Impression,
): bigint | undefined {
  if (id === undefined) return billClick(journal, impression);
  if (!seen.meet(id)) return undefined;
  const { winner, productId, billing } = impression;
  const { advertiserId, bidId, auction } = winner;
  const click = { id, shopper: shopper ?? null, at, auctionNumber: auction.number, advertiserId, bidId, productId };
  const isRepeat = billing === 'PER_CLICK' && seen.isRepeat(click);
  const charged = billClick(journal, impression, isRepeat);
  const isBilled = charged !== undefined && billing === 'PER_CLICK' && !isRepeat;
  if (isBilled) seen.addBilled(click);
  journal.clicks.push({ ...click, isBilled });
  return charged;
}

/** Takes a batch in, whole, or returns why none of it can be. */
export function takeEvents(journal: Journal, past: Past, { views, clicks, purchases }: Events): Receipt | CandorError {
  const impressionOf = ({ claim }: View) => past.impressions.get(impressionKey(claim));
  const lost = [...views, ...clicks].find(
    (event) => impressionOf(event)?.winner.auction.at.getTime() !== event.claim.ranAtMs,
  );
  if (lost)
    return new CandorError('NOT_FOUND', "The token's auction is not in the database.", { inputPath: lost.path });
  const { purchasesFrom } = past.seen;
  const late = purchasesFrom ? purchases.findIndex(({ at }) => at < purchasesFrom) : -1;
  if (late >= 0) {
    const reason = `The clicks that it could go to are archived. Purchases are taken from ${purchasesFrom!.toISOString()} on.`;
    return badInput(['input', 'purchases', late, 'occurredAt'], reason);
  }

  const receipt = { recorded: 0, duplicates: 0, charged: 0n };
  const count = (charged: bigint | undefined) => {
    receipt[charged === undefined ? 'duplicates' : 'recorded']++;
    receipt.charged += charged ?? 0n;
  };
  for (const view of views) count(billView(journal, impressionOf(view)!));
  for (const click of clicks.toSorted((a, b) => a.at.getTime() - b.at.getTime())) {
    count(takeClick(journal, past, click, impressionOf(click)!));
  }
  for (const purchase of purchases) {
    const isNew = past.seen.meet(purchase.id);
    if (isNew) journal.purchases.push(purchase);
    count(isNew ? 0n : undefined);
  }
  return receipt;
}
