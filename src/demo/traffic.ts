import { hash } from 'node:crypto';
import { DateTime } from 'luxon';
import type { Auction } from '../auctions/auction.js';
import { clickTokenOf, recordClick } from '../auctions/clicks.js';
import { Auctioneer } from '../auctions/live/auctioneer.js';
import { runAuctions } from '../auctions/run-auctions.js';
import type { MechanismName } from '../mechanisms/index.js';
import type { Caller } from '../tenants/caller.js';
import { type DemoSlotSet, PRODUCT_PAGE, QUERIES, SEARCH_RESULTS } from './market.js';
import { setUpSlotSet } from './set-up.js';

const STEP_MS = 3 * 3_600_000;
const MEAN_SEARCHES_A_STEP = 30;
/** A share of the traffic tries other mechanisms, which gives the analyst something to compare. */
const TRIALS: MechanismName[] = ['GSP', 'VCG', 'PRIVATE_ALLOWANCE'];
const TRIAL_SHARE = 0.12;

/** A number in [0, 1) that depends on its label alone, so that a repeated step repeats its searches. */
const chance = (label: string) => hash('sha256', label, 'buffer').readUInt32BE() / 2 ** 32;

function searchCount(time: DateTime): number {
  const ofDay = 1 + 0.7 * Math.sin(((time.hour - 11) / 24) * 2 * Math.PI);
  const ofWeek = time.isWeekend ? 1.25 : 0.9;
  return Math.round(MEAN_SEARCHES_A_STEP * ofDay * ofWeek * (0.8 + 0.4 * chance(`${time.toMillis()}`)));
}

/** Runs real auctions and clicks from the tenant's creation up to `untilMs`, moving the clock as it goes. */
export async function playTraffic(caller: Caller, setClock: (ms: number) => void, untilMs: number): Promise<void> {
  const { tenant, platform } = caller;
  const auctioneer = new Auctioneer(platform, {
    queueCapacity: 1000,
    cacheCapacity: 10_000,
    onCommit: () => undefined,
  });
  const slotSets = new Map<string, DemoSlotSet>();
  for (const slotSet of [SEARCH_RESULTS, PRODUCT_PAGE]) slotSets.set(await setUpSlotSet(caller, slotSet), slotSet);
  const [searchResultsId, productPageId] = [...slotSets.keys()] as [string, string];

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
    setClock(ms);
    const length = searchCount(DateTime.fromMillis(ms, { zone: tenant.timeZone }));
    const inputs = Array.from({ length }, (_, index) => searchOf(`demo-${ms / 1000}-${index}`));
    const auctions = await runAuctions(auctioneer, caller, { inputs });
    await Promise.all(
      auctions
        .flatMap(clickedIn)
        .map((winner) =>
          recordClick(auctioneer, caller, { input: { clickToken: clickTokenOf(tenant, winner, STEP_MS) } }),
        ),
    );
  }
}
