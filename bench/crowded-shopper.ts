// A site that calls all its anonymous visitors `guest` has one shopper with any number of events.
import { randomUUID } from 'node:crypto';
import { openShop } from '../test/support/shop.js';
import { times } from '../test/support/tenant.js';
import type { Rig } from './rig.js';
import { inTurn, millisecondsOf, quantile, ratioRow, type Row } from './statistics.js';
import type { Pace } from './throughput.js';

const EVENTS_IN_A_ROUND = 40;
const ITEMS = ['lamp', 'shade', 'rug', 'bulb', 'unknown'].map((productId) => ({ productId, unitPrice: 10 }));

export async function measureCrowdedShopper(rig: Rig, { rounds }: Pace): Promise<Row[]> {
  const server = await rig.serveCandor();
  const { tenant, slotSetId, tokenFor } = await openShop(server);
  const order = (userId: string) => ({ id: randomUUID(), userId, items: ITEMS });
  for (let batch = 0; batch < 100; batch++) {
    const searches = times(100, () => ({ slotSetId, candidates: [{ productId: 'lamp' }], userId: 'guest' }));
    const auctions = await tenant.runAll(searches, 'winners { clickToken }');
    const clicks = auctions.map(({ winners }) => ({ id: randomUUID(), token: winners[0].clickToken }));
    await tenant.events({ clicks, purchases: times(100 / ITEMS.length, () => order('guest')) });
  }

  const EVENTS = {
    view: (token: string) => ({ views: [{ id: randomUUID(), token }] }),
    click: (token: string) => ({ clicks: [{ id: randomUUID(), token }] }),
    purchase: (_: string, userId: string) => ({ purchases: [order(userId)] }),
  };
  const rows: Row[] = [];
  for (const [kind, eventsOf] of Object.entries(EVENTS)) {
    const medianMsFor = (shopper: () => string) => async () => {
      const milliseconds = [];
      for (const userId of times(EVENTS_IN_A_ROUND, shopper)) {
        const events = eventsOf(await tokenFor('lamp', userId), userId);
        milliseconds.push(
          await millisecondsOf(async () => {
            if ((await tenant.events(events)).recorded !== 1) throw new Error(`A ${kind} was not recorded.`);
          }),
        );
      }
      return quantile(milliseconds, 0.5);
    };
    const { fresh, crowded } = await inTurn(rounds, {
      fresh: medianMsFor(() => randomUUID()),
      crowded: medianMsFor(() => 'guest'),
    });
    const measure = `A ${kind} of a shopper with 10,000 clicks and 10,000 purchase lines, against a new shopper's`;
    rows.push(ratioRow(measure, crowded, fresh, 'ms', { atMost: 2 }));
  }
  await server.stop();
  return rows;
}
