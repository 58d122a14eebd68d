import type { Winner } from '../auctions/auction.js';
import { HOUR_MS } from '../core/calendar.js';
import { distinct } from '../core/collections.js';
import type { Auctioneer } from '../serving/auctioneer.js';
import { clickTokenOf, recordEvents } from '../serving/record-events.js';
import { runAuctions } from '../serving/run-auctions.js';
import type { Caller } from '../tenants/caller.js';
import { PRODUCTS, SPONSORED_PRODUCTS } from './catalog.js';
import { chance } from './chance.js';

const CATEGORIES = distinct(PRODUCTS.map(([, , , category]) => category));
const SHOPPERS_A_VISIT = 24;
const SEEN_SHARE = 0.8;
const BUYING_SHARE = 0.12;
const TOKEN_LIFETIME_MS = HOUR_MS;

const labelOf = ({ auction, slot }: Winner) => `${auction.requestId}-${slot}`;

/** The promoted product, and now and then with it something of the same seller's that is not promoted. */
function basketOf(winner: Winner) {
  const { advertiser, product } = winner.atHand!;
  const takesExtra = chance(`${labelOf(winner)} extra`) < 0.4;
  const bought = PRODUCTS.filter(
    ([id, seller, , , , bid]) => id === product!.productId || (takesExtra && seller === advertiser.name && !bid),
  );
  return bought.map(([productId, , , , unitPrice]) => ({ productId, unitPrice }));
}

/** Some shoppers browse a category each. They see most sponsored products, click a few, and buy fewer. */
export async function playShoppers(auctioneer: Auctioneer, caller: Caller, slotSetId: string, visit: string) {
  const inputs = Array.from({ length: SHOPPERS_A_VISIT }, (_, index) => {
    const requestId = `${visit}-${index}`;
    const category = CATEGORIES[Math.floor(CATEGORIES.length * chance(`${requestId} category`))]!;
    return { slotSetId, requestId, userId: requestId, categoryIds: [category] };
  });
  const shown = (await runAuctions(auctioneer, caller, { inputs })).flatMap(({ winners }) => winners);
  const seen = shown.filter((winner) => chance(`${labelOf(winner)} view`) < SEEN_SHARE);
  const clicked = seen.filter(
    (winner) => chance(`${labelOf(winner)} click`) < Number(SPONSORED_PRODUCTS.ctrs[winner.slot - 1]) / SEEN_SHARE,
  );
  // A repeated step gets its stored auctions back, which do not have their products at hand.
  const bought = clicked.filter((winner) => winner.atHand && chance(`${labelOf(winner)} buy`) < BUYING_SHARE);

  const eventOf = (winner: Winner) => ({
    id: labelOf(winner),
    token: clickTokenOf(caller.tenant, winner, winner.atHand!.billing, TOKEN_LIFETIME_MS),
  });
  const purchases = bought.map((winner) => ({
    id: labelOf(winner),
    userId: winner.auction.requestId!,
    items: basketOf(winner),
  }));
  await recordEvents(auctioneer, caller, {
    input: { views: seen.map(eventOf), clicks: clicked.map(eventOf), purchases },
  });
}
