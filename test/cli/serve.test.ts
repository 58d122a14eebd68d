import { cpSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { clientFor } from '../support/api.js';
import { candor, startServerProcess } from '../support/server-process.js';
import { actIn } from '../support/tenant.js';

test('with nothing set up, the embedded database keeps its data through a crash, a backup and a lost key', async () => {
  const folder = mkdtempSync(join(tmpdir(), 'candor serve '));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const env = { CANDOR_DATA_DIR: join(folder, 'data'), CANDOR_OPERATOR_KEY: '' };
  async function serve(settings) {
    const server = await startServerProcess({ env: settings });
    onTestFinished(async () => void (await server.stop()));
    return server;
  }

  const first = await serve(env);
  const operatorKey = /Operator key.*: (\S+)/.exec(first.output())[1];
  const {
    tenant: { id },
    adminKey,
  } = await clientFor(first.url, operatorKey).mutate('createTenant', { name: 'Kept' }, 'tenant { id } adminKey');
  const tenant = actIn(first.url, id, adminKey);
  await tenant.advertiser('A', { bid: 3 });
  await tenant.run(await tenant.slotSet({ mechanism: 'FIRST_PRICE' }));
  await first.stop('SIGKILL');

  const second = await serve(env);
  expect(second.output()).not.toContain('Operator key');
  expect((await tenant.on(second).spend()).spend).toBe('3');
  expect(await candor(['serve'], { ...env, PORT: '0' })).toMatchObject({
    code: 1,
    stderr: expect.stringContaining(env.CANDOR_DATA_DIR),
  });

  const newKey = (await candor(['replace-operator-key'], env)).stdout.trim();
  const statusWith = async (key) => (await clientFor(second.url, key).send('{ tenants { nodes { id } } }')).status;
  expect([await statusWith(newKey), await statusWith(operatorKey)]).toEqual([200, 401]);
  expect(await second.stop()).toBe(0);

  const restored = { ...env, CANDOR_DATA_DIR: join(folder, 'restored') };
  cpSync(env.CANDOR_DATA_DIR, restored.CANDOR_DATA_DIR, { recursive: true });
  expect(await candor(['verify'], restored)).toMatchObject({
    code: 0,
    stdout: expect.stringContaining('1 auction replayed, all in order'),
  });
});
