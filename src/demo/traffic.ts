import { DateTime } from 'luxon';
import { type Advertiser, listAdvertisers } from '../advertisers/advertisers.js';
import type { Auction } from '../auctions/auction.js';
import { creditCharge } from '../billing/credits.js';
import { listLedger } from '../billing/ledger.js';
import { ENTRY_NUMBERS } from '../billing/numbering.js';
import { DAY_MS } from '../core/calendar.js';
import type { MechanismName } from '../mechanisms/index.js';
import { rollUp } from '../reports/extend-rollups.js';
import { Auctioneer } from '../serving/auctioneer.js';
import { clickTokenOf, recordClick } from '../serving/record-events.js';
import { runAuctions } from '../serving/run-auctions.js';
import { updateSlotSet } from '../slots/slot-sets.js';
import type { Caller } from '../tenants/caller.js';
import { SPONSORED_PRODUCTS } from './catalog.js';
import { chance } from './chance.js';
import { type DemoSlotSet, FEATURED_ADVERTISER, PRODUCT_PAGE, QUERIES, SEARCH_RESULTS } from './market.js';
import { setUpSlotSet } from './set-up.js';
import { playShoppers } from './shopping.js';

const STEP_MS = DAY_MS / 8;
const MEAN_SEARCHES_A_STEP = 30;
/** On this day of the history, the admin corrects a CTR and credits a charge. */
const DAY_OF_CORRECTIONS = 20;
/** A share of the traffic tries other mechanisms, which gives the analyst something to compare. */
const TRIALS: MechanismName[] = ['GSP', 'VCG', 'PRIVATE_ALLOWANCE'];
const TRIAL_SHARE = 0.12;

function searchCount(time: DateTime): number {
  const ofDay = 1 + 0.7 * Math.sin(((time.hour - 11) / 24) * 2 * Math.PI);
  const ofWeek = time.isWeekend ? 1.25 : 0.9;
  return Math.round(MEAN_SEARCHES_A_STEP * ofDay * ofWeek * (0.8 + 0.4 * chance(`${time.toMillis()}`)));
}

async function makeCorrections(caller: Caller, productPageId: string): Promise<void> {
  await updateSlotSet(caller, { input: { id: productPageId, ctrs: ['0.057', '0.028'] } });
  const [{ id: advertiserId }] = (await listAdvertisers(caller, { search: FEATURED_ADVERTISER })).nodes as [Advertiser];
  const charge = (await listLedger(caller, { advertiserId })).nodes.find((entry) => entry.amountMicros > 0n)!;
  const chargeId = ENTRY_NUMBERS.idOf(caller.tenant.id, charge.number);
  await creditCharge(caller, { input: { chargeId, reason: 'The search came from a crawler.', requestId: chargeId } });
}

/** Runs real auctions and clicks from the tenant's creation up to `untilMs`, moving the clock as it goes. */
export async function playTraffic(caller: Caller, setClock: (ms: number) => void, untilMs: number): Promise<void> {
  const { tenant, platform } = caller;
  const auctioneer = new Auctioneer(platform, {
    queueCapacity: 1000,
    cacheCapacity: 10_000,
    poolSize: 2,
    onCommit: () => undefined,
    onFault: () => undefined,
  });
  const slotSets = new Map<string, DemoSlotSet>();
  for (const slotSet of [SEARCH_RESULTS, PRODUCT_PAGE]) slotSets.set(await setUpSlotSet(caller, slotSet), slotSet);
  const [searchResultsId, productPageId] = [...slotSets.keys()] as [string, string];
  const sponsoredProductsId = await setUpSlotSet(caller, SPONSORED_PRODUCTS);

  const searchOf = (requestId: string) => ({
    requestId,
    slotSetId: chance(`${requestId} page`) < 0.75 ? searchResultsId : productPageId,
    query: QUERIES[Math.floor(QUERIES.length * chance(`${requestId} query`) ** 1.6)]!,
    mechanism: TRIALS[Math.floor((TRIALS.length * chance(`${requestId} trial`)) / TRIAL_SHARE)],
  });
  const clickedIn = ({ winners, requestId, slotSetId }: Auction) =>
    winners.filter(
      ({ slot }) => chance(`${requestId} click ${slot}`) < 0.95 * Number(slotSets.get(slotSetId)!.ctrs[slot - 1]),
    );

  for (let ms = tenant.createdAt.getTime() + STEP_MS / 2; ms <= untilMs; ms += STEP_MS) {
    setClock(Math.min(untilMs, ms + Math.floor((chance(`${ms} delay`) * STEP_MS) / 2)));
    const length = searchCount(DateTime.fromMillis(ms, { zone: tenant.timeZone }));
    const inputs = Array.from({ length }, (_, index) => searchOf(`demo-${ms / 1000}-${index}`));
    const auctions = await runAuctions(auctioneer, caller, { inputs });
    await Promise.all(
      auctions.flatMap(clickedIn).map((winner) =>
        recordClick(auctioneer, caller, {
          input: { clickToken: clickTokenOf(tenant, winner, winner.atHand!.billing, DAY_MS) },
        }),
      ),
    );
    const ageMs = ms - STEP_MS / 2 - tenant.createdAt.getTime();
    if (ageMs % (DAY_MS / 2) === 0) await playShoppers(auctioneer, caller, sponsoredProductsId, `shopper-${ms / 1000}`);
    if (ageMs === DAY_OF_CORRECTIONS * DAY_MS) await makeCorrections(caller, productPageId);
    // Each new day reads the balances, and with them all that has not been rolled up.
    if (ageMs % (2 * DAY_MS) === 0) await rollUp(platform.database, tenant.id);
  }
}
