import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { DuckDBInstance } from '@duckdb/node-api';
import { onTestFinished } from 'vitest';
import { archiveTenant } from '../../src/archive/archive.js';
import { enterAsOperator } from '../../src/tenants/tenants.js';
import { query } from '../support/postgres.js';
import { createTenant, times } from '../support/tenant.js';

export const DAY = 86_400_000;
export const HOUR = 3_600_000;

export const newFolder = () => mkdtempSync(join(tmpdir(), 'candor-archive-'));

export function folderForTest() {
  const folder = newFolder();
  onTestFinished(() => rmSync(folder, { recursive: true }));
  return folder;
}

const ignore = () => () => {};

/** What `candor archive` does for one tenant, by the node's clock. */
export const archive = async (node, tenant, folder) =>
  archiveTenant(await enterAsOperator(node.platform, tenant.id, []), folder, {
    writing: ignore,
    deleting: ignore,
  });

export const DETAIL = [
  'auctions',
  'ledger_entries',
  'clicks',
  'purchase_lines',
  'attributions',
  'snapshots',
  'offers',
  'paces',
];

export async function countRows(node, tenant, tables = DETAIL) {
  const counts = tables.map(
    (table) => `(SELECT count(*)::int FROM ${table} WHERE tenant_id = '${tenant.id}') AS ${table}`,
  );
  return (await query(node.databaseUrl, `SELECT enter_tenant('${tenant.id}'); SELECT ${counts.join()}`))[0];
}

/** Runs SQL in DuckDB, in a tenant's folder. Decimals come as exact text, without trailing zeros. */
export async function duck(folder, tenant, statement) {
  const instance = await DuckDBInstance.create(':memory:', { autoinstall_known_extensions: 'false', threads: '1' });
  const connection = await instance.connect();
  try {
    await connection.run(`SET file_search_path = '${join(folder, tenant.id)}'`);
    const rows = (await connection.runAndReadAll(statement)).getRowObjectsJson();
    return JSON.parse(JSON.stringify(rows), (_, value) =>
      /^-?\d+\.\d+$/.test(value) ? value.replace(/\.?0+$/, '') : value,
    );
  } finally {
    connection.closeSync();
    instance.closeSync();
  }
}

const WON = 'id winners { clickToken charge { id amount } }';

/**
 * A site with some of everything, on which nothing is left to a draw. So two of them that live through the same days end up with
 * the same books. Clicks, purchases and credits reach back by up to thirteen days.
 */
export async function openSite(node) {
  const tenant = await createTenant(node, { timeZone: 'Europe/Paris', prepaid: true });
  const terms = {
    Ada: { bid: '3.1', allowance: ['4', 'MONTH'] },
    Bo: { bid: '2.71', allowance: 'unlimited', budget: ['1.5', 'DAY', 'EVEN'] },
    Cy: { bid: '2.23', allowance: ['0.5', 'DAY'] },
    Di: { bid: '1.333333', allowance: ['9', 'LIFETIME'], budget: ['300', 'LIFETIME'] },
  };
  const ids = {};
  for (const [name, given] of Object.entries(terms)) {
    ids[name] = await tenant.advertiser(name, given);
    await tenant.topUp(ids[name], 1000);
  }
  await tenant.setBid(ids.Cy, 'hats', '1.9', { matchType: 'BROAD' });
  await tenant.setBid(ids.Di, 'red hats', '1.7', { matchType: 'PHRASE' });
  await tenant.products({ lamp: ids.Ada, bulb: ids.Ada, rug: ids.Cy });
  const lamps = await tenant.campaign(ids.Ada, { name: 'Lamps', budget: ['2', 'DAY', 'EVEN'] });
  const rugs = await tenant.campaign(ids.Cy, { name: 'Rugs' });
  await tenant.mutate('setProductBid', { campaignId: lamps, productId: 'lamp', amount: '1.41' });
  await tenant.mutate('setProductBid', { campaignId: rugs, productId: 'rug', amount: '0.97' });
  const top = await tenant.slotSet({ ctrs: ['0.3', '0.17', '0.0711'], reservePrice: '0.1', mechanism: 'VCG' });
  const side = await tenant.slotSet({ name: 'Side', ctrs: ['0.2', '0.1'], billing: 'PER_CLICK', mechanism: 'GSP' });
  const shelf = await tenant.slotSet({
    name: 'Shelf',
    ctrs: ['0.4', '0.2'],
    billing: 'PER_VIEW',
    mechanism: 'GSP',
    reservePrice: '0.2',
  });
  const history = [];

  async function search(day) {
    const candidates = [{ productId: 'lamp' }, { productId: 'rug', quality: `0.${900 - day}` }];
    const [billed, clicked, late, shown, ...others] = await tenant.runAll(
      [
        { slotSetId: top, query: 'shoes', requestId: `first of day ${day}` },
        { slotSetId: side, query: `hats for shopper ${day}`, userId: `walker ${day}` },
        { slotSetId: side, query: 'shoes' },
        { slotSetId: shelf, candidates, userId: `buyer ${day}` },
        // No advertiser wins this one ten times, and no week has it ten times, but it is common.
        { slotSetId: top, query: day % 3 === 0 ? 'red hats' : `\uFEFF=rare "hats" ${day}` },
        { slotSetId: top, query: `nothing ${day % 2}` },
        ...times(4, () => ({ slotSetId: top, query: 'shoes' })),
      ],
      WON,
    );
    return { billed, clicked, late, shown, others };
  }

  return {
    tenant,
    ids,
    top,
    side,
    history,

    /** Noon of a day, counted from 0. */
    async live(day, nowMs) {
      await tenant.setBid(ids.Di, 'shoes', `1.3${100 + day}`);
      history[day] = { ...(await search(day)), nowMs };
      const ago = (days) => history[day - days];
      const tokenOf = (auction, slot = 1) => auction.winners[slot - 1].clickToken;
      const anHourAfter = (days) => new Date(ago(days).nowMs + HOUR).toISOString();
      const bought = (days, productId, more) => ({
        id: `${productId} of ${day - days}`,
        userId: `buyer ${day - days}`,
        items: [{ productId, unitPrice: '12.345678', quantity: 2 }],
        ...more,
      });
      const views = ago(0).shown.winners.map(({ clickToken }) => ({ id: 'view', token: clickToken }));
      const clicks = [
        { id: `walk ${day}`, token: tokenOf(ago(0).clicked) },
        { id: `first ${day}`, token: tokenOf(ago(0).shown) },
        ago(7) && { id: `late ${day}`, token: tokenOf(ago(7).late), occurredAt: anHourAfter(7) },
        ago(3) && { id: `second ${day}`, token: tokenOf(ago(3).shown, 2), occurredAt: anHourAfter(3) },
      ];
      const purchases = [
        ago(2) && bought(2, 'rug'),
        ago(5) && bought(5, 'bulb'),
        ago(13) && bought(13, 'lamp', { occurredAt: anHourAfter(7) }),
      ];
      await tenant.events({ views, clicks: clicks.filter(Boolean), purchases: purchases.filter(Boolean) });
      if (ago(6)) {
        const chargeId = ago(6).billed.winners[0].charge.id;
        await tenant.mutate('creditCharge', {
          chargeId,
          amount: '0.01',
          reason: 'Goodwill',
          requestId: `credit ${day}`,
        });
      }
    },
  };
}
