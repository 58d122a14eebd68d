import { hash } from 'node:crypto';
import type { z } from 'zod';
import { lockHead } from '../billing/head.js';
import { oncePer } from '../core/collections.js';
import * as input from '../core/input.js';
import { keyFor } from '../core/sealer.js';
import { asUuid } from '../core/text.js';
import { type Caller, partyOf, type Tenant } from '../tenants/caller.js';

const idKeyOf = oncePer((tenant: Tenant) => keyFor(tenant.clickSecret, 'ids').toString('hex'));

type IdKind =
  | 'shopper'
  | 'click'
  | 'slot'
  | 'browser click'
  | 'other shopper'
  | 'return'
  | 'purchase'
  | 'browser purchase'
  | 'other browser purchase';

/** A site's own id of a shopper or an event, as it is stored. Without the tenant's secret it leads back to nothing. */
export const keyedId = (tenant: Tenant, kind: IdKind, id: string) =>
  asUuid(hash('sha3-256', `${idKeyOf(tenant)}${kind}\n${id}`));

export const shopperOf = (tenant: Tenant, userId: string | undefined) => userId && keyedId(tenant, 'shopper', userId);

const toForget = input.withInput({ userId: input.label });

/** Takes the shopper off her clicks and purchases, which stay attributed as they are. Returns how many rows had her. */
export function forgetShopper(caller: Caller, args: z.input<typeof toForget>): Promise<number> {
  const { tenant, platform } = caller;
  const hers = {
    where: { tenantId: tenant.id, shopper: shopperOf(tenant, input.parse(toForget, args).input.userId) },
    data: { shopper: null },
  };
  return platform.database.write(
    tenant.id,
    async (tx) => {
      // Attribution runs under this lock, and must not see her clicks gone and her purchases still there.
      await lockHead(tx, tenant.id);
      await tx.shopperCharge.deleteMany({ where: hers.where });
      return (await tx.click.updateMany(hers)).count + (await tx.purchaseLine.updateMany(hers)).count;
    },
    partyOf(caller),
  );
}
