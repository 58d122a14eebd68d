import { once } from 'node:events';
import { createServer } from 'node:net';
import { prepareDemo } from '../demo/demo.js';
import { type CandorNode, openNode } from '../server/node.js';
import { readSettings, type Settings } from '../server/settings.js';
import { ensureOperatorKey } from '../tenants/operator-key.js';

/** Starting can take a while, so an address that will not do is reported before it. */
async function checkAddress({ host, port }: Settings): Promise<void> {
  const probe = createServer().listen(port, host);
  try {
    await once(probe, 'listening');
  } catch (cause) {
    const { code } = cause as NodeJS.ErrnoException;
    if (code === 'EADDRINUSE')
      throw new Error(`Port ${port} is taken. Stop what is using it, or set PORT to another.`, { cause });
    if (code === 'EACCES')
      throw new Error(`This user may not listen on port ${port}. Set PORT to one above 1023.`, { cause });
    throw new Error(`HOST must be an address of this machine, and ${host} is not (${code}).`, { cause });
  }
  await once(probe.close(), 'close');
}

function printDemo(url: string, keys: Record<string, string>, envFile: string): void {
  console.log('\nThe demo tenant, by role:');
  for (const [role, key] of Object.entries(keys)) console.log(`  ${role.padEnd(11)}${url}/#key=${key}`);
  console.log(`For curl and the candor command, its keys are in ${envFile}\n`);
}

async function start(node: CandorNode, settings: Settings, withDemo: boolean): Promise<void> {
  const operatorKey = settings.operatorKey ? undefined : await ensureOperatorKey(node.platform);
  if (operatorKey) console.log(`Operator key, shown only this once: ${operatorKey}`);
  const demo = withDemo ? await prepareDemo(node.platform, settings.dataDir, console.log) : undefined;
  const url = await node.listen();
  if (demo) printDemo(url, { ...demo.keys, ...(operatorKey && { Operator: operatorKey }) }, demo.save(url));
  console.log(`Candor is serving at ${url} (API: ${url}/graphql)`);
}

export async function serve({ demo = false }: { demo?: boolean }): Promise<void> {
  const settings = readSettings(process.env);
  await checkAddress(settings);
  // The handlers stay, because Ctrl-C can arrive twice: from the terminal, and passed on by npm.
  const stopSignal = new Promise((resolve) => process.on('SIGINT', resolve).on('SIGTERM', resolve));

  const node = await openNode(settings);
  try {
    // A demo that is cut short is finished by the next start.
    await Promise.race([start(node, settings, demo), stopSignal]);
    await stopSignal;
  } finally {
    await node.stop();
  }
  process.exit();
}
