import { expect, test } from 'vitest';
import { archive, folderForTest } from '../archive/site.js';
import { useNode } from '../support/node.js';
import { createMigratedDatabase } from '../support/postgres.js';
import { goTo, settled, useBrowser } from './support/browser.js';
import { createNewcomer } from './support/market.js';
import { download, field, press, rows } from './support/read.js';

const node = await useNode({ DATABASE_URL: await createMigratedDatabase() });
const browser = useBrowser();

test('an admin sets the days to keep, and the history then says where it starts', async () => {
  node.setTime('2031-02-01T12:00Z');
  const { tenant, advertiserId, key, sell } = await createNewcomer(node, { timeZone: 'UTC' });
  await tenant.setBid(advertiserId, 'shoes', '2');
  const old = await sell({});
  node.setTime('2031-02-20T12:00Z');
  await sell({});

  const page = await browser.open(`${node.url}/settings#key=${tenant.key}`);
  await field(page, 'Days of detail to keep').fill('7');
  await press(page, 'Save');
  await page.getByText('Saved').waitFor();
  await archive(node, tenant, folderForTest());
  await page.reload();
  await goTo(page, 'History');
  await page.getByText('This page starts on Feb 2, 2031').waitFor();
  expect(await rows(page, 'Auctions')).toHaveLength(1);
  expect((await download(page, 'Export CSV')).trim().split('\n')).toHaveLength(2);

  await page.goto(`${node.url}/auctions/${old.id}`);
  await settled(page);
  expect(await page.getByRole('alert').innerText()).toContain('is in the archive of 2031-02-01');

  const hers = await browser.open(`${node.url}/auctions#key=${key}`);
  await hers.getByText('This page starts on Feb 2, 2031').waitFor();
  expect(await rows(hers, 'Auctions')).toHaveLength(1);
});
