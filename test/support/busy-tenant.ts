import { createTenant, times } from './tenant.js';

export const MOMENTS = [
  '2026-01-30T22:10:00Z',
  '2026-01-31T22:40:00Z',
  '2026-01-31T23:05:00Z',
  '2026-02-01T09:00:00Z',
  '2026-02-02T09:00:00Z',
];

/** A Paris tenant with some of everything, across the end of a month: 100 auctions, with clicks, credits and changes. */
export async function createBusyTenant(node, settings = {}) {
  node.setTime('2026-01-30T00:00:00Z');
  const tenant = await createTenant(node, { timeZone: 'Europe/Paris', ...settings });
  const terms = {
    Ada: { bid: '3.1', allowance: ['4', 'MONTH'] },
    Bo: { bid: '2.7', allowance: 'unlimited', budget: ['2.5', 'DAY'] },
    Cy: { bid: '2.2', allowance: ['0.5', 'DAY'] },
    Di: { bid: '1.333333', allowance: '0.05' },
    Ed: { bid: '0.9', allowance: ['1', 'LIFETIME'] },
    Flo: { bid: '0.05' },
  };
  const ids = {};
  for (const [name, given] of Object.entries(terms)) ids[name] = await tenant.advertiser(name, given);
  for (const name of ['Cy', 'Ed'])
    await tenant.setBid(ids[name], 'hats', '1.9', { matchType: 'BROAD', ad: { title: `${name}'s hats` } });
  const top = await tenant.slotSet({ ctrs: ['0.3', '0.17', '0.0711'], reservePrice: '0.1' });
  const side = await tenant.slotSet({ name: 'Side', ctrs: ['0.2', '0.1'], billing: 'PER_CLICK', mechanism: 'GSP' });

  const search = (i) => ({
    slotSetId: i % 4 === 3 ? side : top,
    query: ['shoes', 'shoes', 'Red  Hats', 'shoes', 'nothing'][i % 5],
    mechanism: i % 10 === 1 ? 'LARGE_MARKET' : undefined,
  });
  let oldCharge;
  for (const [round, moment] of MOMENTS.entries()) {
    node.setTime(moment);
    const auctions = await tenant.runAll(times(20, search), 'winners { clickToken charge { id } }');
    for (const index of [0, 3, 7]) await tenant.click(auctions[index].winners[0].clickToken);
    if (oldCharge) await tenant.mutate('creditCharge', { chargeId: oldCharge, reason: '=1+1' });
    oldCharge = auctions[0].winners[0].charge.id;
    if (round === 1) await tenant.setBid(ids.Di, 'shoes', '2.9');
    if (round === 2) await tenant.setAllowance(ids.Ada, '9', 'MONTH');
    if (round === 3) await tenant.mutate('updateSlotSet', { id: top, ctrs: ['0.25', '0.2'] });
  }
  return { tenant, ids, top, side };
}
