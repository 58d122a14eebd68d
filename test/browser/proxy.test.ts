import { once } from 'node:events';
import { createServer } from 'node:http';
import type { Page } from 'playwright-core';
import { describe, expect, onTestFinished, test } from 'vitest';
import { hasNginx, PASSWORD, startNginx } from '../support/nginx.js';
import { freePort, sharedDatabaseUrl } from '../support/postgres.js';
import { openShop } from '../support/shop.js';
import { goTo, settled, useBrowser } from './support/browser.js';
import { createMarket } from './support/market.js';
import { download, field, press } from './support/read.js';
import { useServer } from './support/server.js';

const SHOP_PORT = await freePort();
const server = useServer(sharedDatabaseUrl, { CANDOR_CORS_ORIGINS: `http://127.0.0.1:${SHOP_PORT}` });
const browser = useBrowser();
const OWN_CERTIFICATE = { ignoreHTTPSErrors: true };

async function proxyTo(target, options?) {
  const proxy = await startNginx(target, options);
  onTestFinished(proxy.stop);
  return proxy;
}

/** A page of a shop, on an origin of its own. */
async function openShopPage() {
  const site = createServer((_, response) => response.setHeader('content-type', 'text/html').end('<h1>Shop</h1>'));
  onTestFinished(() => void site.close().closeAllConnections());
  await once(site.listen(SHOP_PORT, '127.0.0.1'), 'listening');
  return browser.open(`http://127.0.0.1:${SHOP_PORT}/`, OWN_CERTIFICATE);
}

/** The status and the body, as the page's script can read them. */
const postFrom = (page: Page, url: string, key: string, body: object) =>
  page.evaluate(
    async ({ url, key, body }) => {
      const headers = { authorization: `Bearer ${key}`, 'content-type': 'application/json' };
      const response = await fetch(url, { method: 'POST', headers, body: JSON.stringify(body) });
      return [response.status, await response.json()];
    },
    { url, key, body },
  );

describe.skipIf(!hasNginx)('behind nginx as docs/proxy.md sets it up', () => {
  test('the dashboard works under a sub-path and behind a password: pages, links, sessions and exports', async () => {
    const { secureUrl } = await proxyTo(server, { asksForPassword: true });
    const { keys } = await createMarket(server, { auctions: 2 });
    const options = { ...OWN_CERTIFICATE, httpCredentials: PASSWORD };
    const admin = await browser.open(`${secureUrl}/people#key=${keys.admin}`, options);
    await press(admin, 'Invite someone');
    await field(admin, 'Name').fill('Ada');
    await field(admin, 'Advertiser').selectOption({ label: 'Fells' });
    await press(admin, 'Make the link');
    const address = await admin.locator('.secret').innerText();
    expect(address).toContain(`${secureUrl}/#link=`);

    const page = await browser.open(address, options);
    await press(page, 'Continue as Ada');
    await page.getByText('Ada, advertiser').waitFor();
    expect(await page.context().cookies()).toMatchObject([{ name: '__Host-candor_session.ads', secure: true }]);
    await goTo(page, 'Keywords');
    expect(page.url()).toContain(`${secureUrl}/`);
    await page.reload();
    await settled(page);
    expect(await download(page, 'Export Bids')).toContain('boots');

    await goTo(page, 'API explorer');
    await page.locator('.view-lines', { hasText: 'SpendByKeyword' }).waitFor();
    await page
      .getByRole('button', { name: /^(Run|Execute)/ })
      .first()
      .click();
    await page.locator('.view-lines', { hasText: '"boots"' }).waitFor();

    await press(page, 'Sign out');
    await field(page, 'Key').waitFor();
    expect(await page.context().cookies()).toEqual([]);
  });

  test("a shop's page records a click with its BROWSER key, once its origin is listed", async () => {
    const graphql = `${(await proxyTo(server, { asksForPassword: true })).secureUrl}/graphql`;
    const { tenant, tokenFor } = await openShop(server);
    const page = await openShopPage();
    const request = {
      query:
        'mutation ($token: String!) { recordEvents(input: { clicks: [{ id: "1", token: $token }] }) { recorded } }',
      variables: { token: await tokenFor('lamp') },
    };
    expect(await postFrom(page, graphql, (await tenant.as('BROWSER')).key, request)).toEqual([
      200,
      { data: { recordEvents: { recorded: 1 } } },
    ]);
    expect(await tenant.spend('spend')).toEqual({ spend: '0.5' });
    expect(browser.takeProblems().filter((problem) => !/^A request went to/.test(problem))).toEqual([]);
  });

  test("while Candor is down, a shop's page can read that it should try again", async () => {
    const { secureUrl } = await proxyTo({ url: `http://127.0.0.1:${await freePort()}` });
    const page = await openShopPage();
    for (const path of ['/v2/events', '/graphql']) {
      expect(await postFrom(page, secureUrl + path, 'any', {})).toMatchObject([
        503,
        { errCode: 'internal_server_error', errors: [{ extensions: { code: 'UNAVAILABLE' } }] },
      ]);
    }
    expect(browser.takeProblems().filter((problem) => !/^A request went to|503/.test(problem))).toEqual([]);
  });
});
