import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { expectBooksInOrder } from '../support/books.js';
import { startNode } from '../support/node.js';
import { createDatabase, freePort, query } from '../support/postgres.js';
import { createSandbox, findProgram } from '../support/system-programs.js';
import { createTenant, namesOf, times } from '../support/tenant.js';

const pgbouncer = findProgram('pgbouncer');

test.skipIf(!pgbouncer)(
  'behind PgBouncer in transaction mode, tenants that share two connections stay apart and exact',
  async () => {
    const sandbox = createSandbox();
    onTestFinished(sandbox.remove);
    const { hostname, port, pathname, username, password } = new URL(await createDatabase());
    const listenPort = await freePort();
    const settings = `
[databases]
candor = host=${hostname} port=${port || 5432} dbname=${pathname.slice(1)} user=${username} ${password && `password=${decodeURIComponent(password)}`}
[pgbouncer]
listen_addr = 127.0.0.1
listen_port = ${listenPort}
unix_socket_dir =
auth_type = any
pool_mode = transaction
default_pool_size = 2`;
    writeFileSync(join(sandbox.folder, 'pgbouncer.ini'), settings);
    const url = `postgresql://anyone@127.0.0.1:${listenPort}/candor`;
    await sandbox.serve(url, pgbouncer, 'pgbouncer.ini');

    const node = await startNode({ DATABASE_URL: url });
    onTestFinished(node.stop);
    await Promise.all(
      times(4, async (index) => {
        const tenant = await createTenant(node);
        await tenant.importText(`advertiser,keyword,bid,budget\nShop ${index},shoes,1,${30 + index}`);
        const slotSetId = await tenant.slotSet({ mechanism: 'FIRST_PRICE' });
        const auctions = await Promise.all(times(50, () => tenant.run(slotSetId)));
        expect(auctions.flatMap(namesOf)).toEqual(times(30 + index, () => `Shop ${index}`));
        expect((await tenant.spend()).spend).toBe(`${30 + index}`);
        expect(await expectBooksInOrder(node, tenant)).toBe(50);
      }),
    );
    expect(await query(url, 'SELECT current_tenant(), current_user')).toEqual([
      { current_tenant: null, current_user: username },
    ]);
  },
);
