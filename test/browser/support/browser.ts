import axe from 'axe-core';
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { chromium, type Browser, type BrowserContextOptions, type Page } from 'playwright-core';
import { afterAll, afterEach, beforeAll, expect } from 'vitest';

export const DESKTOP = { width: 1280, height: 800 };
export const PHONE = { width: 375, height: 740 };

const PATIENCE_MS = 20_000;

function findChromium() {
  const onPath = (process.env.PATH ?? '')
    .split(delimiter)
    .flatMap((folder) => ['chromium', 'chromium-browser', 'google-chrome'].map((name) => join(folder, name)));
  const path = process.env.CHROMIUM_PATH ?? onPath.find(existsSync);
  if (!path) throw new Error('Install Chromium, or set CHROMIUM_PATH.');
  return path;
}

/** A browser for the test file. Any test fails if a page logs an error, opens an alert or asks another host. */
export function useBrowser() {
  let browser: Browser;
  const problems: string[] = [];

  beforeAll(async () => {
    browser = await chromium.launch({ executablePath: findChromium(), args: ['--disable-gpu', '--disable-quic'] });
  });
  afterEach(async () => {
    await Promise.all(browser.contexts().map((context) => context.close()));
    expect(problems.splice(0)).toEqual([]);
  });
  afterAll(() => browser?.close());

  async function open(url: string, options: BrowserContextOptions = {}) {
    // A zone that no tenant here has, so that a time shown in the browser's own is caught.
    const context = await browser.newContext({ viewport: DESKTOP, timezoneId: 'Pacific/Marquesas', ...options });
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

export const eventually = <T>(read: () => T) => expect.poll(read, { timeout: PATIENCE_MS });

export async function settled(page: Page) {
  await page.locator('body:has(h1, [role=alert]):not(:has([aria-busy=true]))').waitFor();
}

export async function goTo(page: Page, name: string) {
  await page.getByRole('navigation', { name: 'Pages' }).getByRole('link', { name, exact: true }).click();
  await settled(page);
}

export async function seriousAxeFindings(page: Page) {
  // Evaluated, since the content security policy refuses a script tag.
  if (await page.evaluate('!window.axe')) await page.evaluate(axe.source);
  const { violations } = await page.evaluate<axe.AxeResults>(`axe.run({ resultTypes: ['violations'] })`);
  return violations
    .filter(({ impact }) => impact === 'serious' || impact === 'critical')
    .flatMap(({ id, nodes }) => nodes.map((node) => `${id}: ${node.html} ${node.failureSummary}`));
}
