import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { startServerProcess } from '../support/server-process.js';
import { createTenant } from '../support/tenant.js';

/** The path of the Node that the image has. `.ci/run` sets it. */
const node = process.env.SHIPPED_NODE;

test.skipIf(!node)(
  "on the image's Node, the server starts its database, runs an auction and bills its click",
  async () => {
    const [, major] = /FROM node:(\d+)/.exec(readFileSync('Dockerfile', 'utf8'));
    expect(execFileSync(node, ['--version'], { encoding: 'utf8' })).toMatch(`v${major}.`);
    const cwd = mkdtempSync(join(tmpdir(), 'candor-shipped-'));
    const server = await startServerProcess({ node, cwd });
    onTestFinished(async () => {
      await server.stop();
      rmSync(cwd, { recursive: true });
    });

    const tenant = await createTenant(server, { language: 'en' });
    // An import runs on a worker thread.
    await tenant.importText('advertiser,keyword,bid\nAda,shoe,3\nBo,shoes,2');
    const slotSetId = await tenant.slotSet({ mechanism: 'GSP', billing: 'PER_CLICK' });
    // The third of a kind is compiled.
    for (let round = 0; round < 3; round++) {
      const [winner] = (await tenant.run(slotSetId)).winners;
      expect(winner.advertiser.name).toBe('Ada');
      expect(await tenant.click(winner.clickToken)).toEqual({ charged: '2', duplicate: false });
    }
    expect(await server.stop()).toBe(0);
    expect(server.log()).not.toMatch(/warning/i);
  },
);
