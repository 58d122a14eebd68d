import { rmSync } from 'node:fs';
import { archive, DAY, newFolder, openSite } from '../archive/site.js';
import { MARKET_QUESTION } from './surface.js';

const DAYS = 18;

/** A tenant whose days lead up to a moment, the first of them archived. Returns what a later release must make of it. */
export async function captureMarket(node, nowMs: number) {
  const firstMs = nowMs - (DAYS - 1) * DAY;
  node.setTime(firstMs);
  const site = await openSite(node);
  const { tenant } = site;
  await tenant.mutate('updateTenant', { retentionDays: 7, language: 'en' });
  for (let day = 0; day < DAYS; day++) {
    node.setTime(firstMs + day * DAY);
    await site.live(day, firstMs + day * DAY);
  }
  const folder = newFolder();
  await archive(node, tenant, folder);
  rmSync(folder, { recursive: true });

  const { path } = await tenant.mutate('createSignInLink', { name: 'Analyst', role: 'ANALYST' }, 'path');
  return {
    tenantId: tenant.id,
    adminKey: tenant.key,
    question: MARKET_QUESTION,
    answer: await tenant.request(MARKET_QUESTION),
    archivedAuctionId: site.history[0].others.at(-1).id,
    shopperWhoClickedALamp: `buyer ${DAYS - 1}`,
    link: path.replace('/#link=', ''),
  };
}
