import { expect, onTestFinished, test } from 'vitest';
import { expectBooksInOrder } from '../support/books.js';
import { startNode } from '../support/node.js';
import { createShardedIfPossible, query } from '../support/postgres.js';
import { createSandbox, findProgram, startPgBouncer } from '../support/system-programs.js';
import { createTenant, namesOf, times } from '../support/tenant.js';

const pgbouncer = findProgram('pgbouncer');

test.skipIf(!pgbouncer)(
  'behind PgBouncer in transaction mode, tenants that share two connections stay apart and exact',
  async () => {
    const sandbox = createSandbox();
    onTestFinished(sandbox.remove);
    const databaseUrl = await createShardedIfPossible();
    const { username } = new URL(databaseUrl);
    const url = await startPgBouncer(sandbox, pgbouncer, databaseUrl);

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
