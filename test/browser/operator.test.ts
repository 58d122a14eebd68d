import { expect, test } from 'vitest';
import { OPERATOR_KEY } from '../support/api.js';
import { createMigratedDatabase } from '../support/postgres.js';
import { eventually, seriousAxeFindings, useBrowser } from './support/browser.js';
import { field, press, rows } from './support/read.js';
import { useServer } from './support/server.js';

const server = useServer(createMigratedDatabase);
const browser = useBrowser();

test('the operator creates a tenant, issues and revokes its admin keys, and suspends it', async () => {
  const page = await browser.open(server.link(OPERATOR_KEY));
  await page.getByText('There are no tenants yet').waitFor();
  await press(page, 'New tenant');
  await field(page, 'Name').fill('Harbour');
  await field(page, 'Currency').selectOption('JPY');
  await field(page, 'Time zone').selectOption('Asia/Tokyo');
  expect(await seriousAxeFindings(page)).toEqual([]);
  await press(page, 'Create the tenant');
  const firstKey = await page.locator('.secret').innerText();
  await press(page, 'Done');
  const tenantOf = (key: string) => server.ask(key, '{ viewer { tenant { currency timeZone requestsPerSecond } } }');
  expect((await tenantOf(firstKey)).tenant).toMatchObject({ currency: 'JPY', timeZone: 'Asia/Tokyo' });

  await page.getByRole('link', { name: 'Harbour' }).click();
  await field(page, 'Requests a second').fill('500');
  await press(page, 'Save');
  await page.getByText('Saved').waitFor();
  await press(page, 'New admin key');
  await field(page, 'Name').fill('Spare');
  await press(page, 'Issue the key');
  const spareKey = await page.locator('.secret').innerText();
  await press(page, 'Done');
  await page
    .getByRole('row', { name: firstKey.slice(-4) })
    .getByRole('button')
    .click();
  await press(page.getByRole('dialog'), 'Revoke');
  await eventually(() => rows(page, 'Keys')).toMatchObject([
    { Status: 'Active' },
    { Status: expect.stringContaining('Revoked') },
  ]);
  await expect(tenantOf(firstKey)).rejects.toThrow();
  expect((await tenantOf(spareKey)).tenant.requestsPerSecond).toBe(500);

  await press(page, 'Suspend Harbour');
  await press(page.getByRole('dialog'), 'Suspend');
  await page.getByText('Suspended', { exact: true }).waitFor();
  const adminPage = await browser.open(server.link(spareKey));
  expect(await adminPage.getByRole('alert').innerText()).toMatch(/suspended/i);
  expect(browser.takeProblems()).toEqual([expect.stringContaining('403')]);
});
