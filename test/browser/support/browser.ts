import axe from 'axe-core';
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { chromium, type Browser, type BrowserContextOptions, type Locator, type Page } from 'playwright-core';
import { afterAll, afterEach, beforeAll, expect } from 'vitest';
import { PATIENCE_MS } from '../../support/patience.js';

export const DESKTOP = { width: 1280, height: 800 };
export const PHONE = { width: 375, height: 740 };

const DISABLED_FEATURES = [
  // Each new window would load these unseen, which takes half a second of CPU.
  'WebUIOmniboxPopup,WebUIOmniboxAimPopup,PreloadTopChromeWebUI,SpareRendererForSitePerProcess',
  // This list replaces Playwright's own, which keeps Chromium off the network and its pages predictable.
  'AimEnabled,LensOverlay,MediaRouter,NetworkTimeServiceQuerying,OptimizationHints,PreconnectToSearch',
  'AvoidCorsURLLoaderRestartOnRedirect,AvoidUnnecessaryBeforeUnloadCheckSync,DestroyProfileOnBrowserClose',
  'HttpsFirstBalancedModeAutoEnable,HttpsUpgrades,PaintHolding,ThirdPartyStoragePartitioning',
];

function findChromium() {
  const folders = (process.env.PATH ?? '').split(delimiter);
  // The shell is the same engine without the browser's own interface, which costs more than many a page.
  const names = ['chromium-headless-shell', 'chromium', 'chromium-browser', 'google-chrome'];
  const onPath = names.flatMap((name) => folders.map((folder) => join(folder, name)));
  const path = process.env.CHROMIUM_PATH ?? onPath.find(existsSync);
  if (!path) throw new Error('Install Chromium, or set CHROMIUM_PATH.');
  return path;
}

/** A browser for the test file. Any test fails if a page logs an error, opens an alert or asks another host. */
export function useBrowser() {
  let browser: Browser;
  const problems: string[] = [];

  beforeAll(async () => {
    const args = ['--disable-gpu', '--disable-quic', `--disable-features=${DISABLED_FEATURES.join()}`];
    browser = await chromium.launch({ executablePath: findChromium(), args });
  });
  afterEach(async () => {
    await Promise.all(browser.contexts().map((context) => context.close()));
    expect(problems.splice(0)).toEqual([]);
  });
  afterAll(() => browser?.close());

  async function open(url: string, options: BrowserContextOptions = {}) {
    // A zone that no tenant here has, so that a time shown in the browser's own is caught. Without motion, no
    // colour is caught halfway between two.
    const context = await browser.newContext({
      viewport: DESKTOP,
      timezoneId: 'Pacific/Marquesas',
      reducedMotion: 'reduce',
      ...options,
    });
    context.setDefaultTimeout(PATIENCE_MS);
    context.on('console', (message) => message.type() === 'error' && problems.push(message.text()));
    context.on('weberror', (failure) => problems.push(String(failure.error())));
    context.on('dialog', (dialog) => {
      problems.push(`A script opened "${dialog.message()}"`);
      void dialog.dismiss();
    });
    context.on('request', (request) => {
      const { origin, protocol } = new URL(request.url());
      if (protocol !== 'data:' && origin !== new URL(url).origin) problems.push(`A request went to ${origin}`);
    });
    const page = await context.newPage();
    await page.goto(url);
    await settled(page);
    return page;
  }

  /** `takeProblems` is for a test that causes one on purpose. */
  return { open, takeProblems: () => problems.splice(0) };
}

export const eventually = <T>(read: () => T, message?: string) => expect.poll(read, { message });

export async function settled(page: Page) {
  await page.locator('body:has(h1, [role=alert]):not(:has([aria-busy=true]))').waitFor();
}

const subPathOf = (page: Page) => page.locator('meta[name=candor-sub-path]').getAttribute('content');

/** Follows a link to another page, and waits until that page is whole. */
export async function follow(link: Locator) {
  const page = link.page();
  const address = await link.evaluate(({ pathname }: HTMLAnchorElement) => pathname);
  const path = address.slice((await subPathOf(page)).length);
  await link.click();
  await page.locator(`main[data-path="${path}"]`).waitFor();
  await settled(page);
}

export const goTo = (page: Page, name: string) =>
  follow(page.getByRole('navigation', { name: 'Pages' }).getByRole('link', { name, exact: true }));

export const dialogClosed = (page: Page) => page.getByRole('dialog').waitFor({ state: 'hidden' });

/** With `rules`, only those are checked. */
export async function seriousAxeFindings(page: Page, rules?: string[]) {
  // Evaluated, since the content security policy refuses a script tag.
  if (await page.evaluate('!window.axe')) await page.evaluate(axe.source);
  const options = JSON.stringify({ resultTypes: ['violations'], runOnly: rules });
  const violations = await page.evaluate<axe.Result[]>(`axe.run(${options}).then(({ violations }) => violations)`);
  return violations
    .filter(({ impact }) => impact === 'serious' || impact === 'critical')
    .flatMap(({ id, nodes }) => nodes.map((node) => `${id}: ${node.html} ${node.failureSummary}`));
}
