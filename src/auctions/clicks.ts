import { z } from 'zod';
import { PICOS_PER_MICRO } from '../billing/account.js';
import { issueClickToken, readClickToken } from '../billing/click-token.js';
import { CandorError } from '../core/errors.js';
import * as input from '../core/input.js';
import type { Billing } from '../db/prisma.js';
import { queryVersions, versionKey } from '../slots/versions.js';
import type { Caller, Tenant } from '../tenants/caller.js';
import { queryAuctions, type Winner } from './auction.js';
import type { Auctioneer } from './live/auctioneer.js';
import type { Click } from './live/orders.js';

export const clickTokenOf = (tenant: Tenant, { auction, slot }: Winner, lifetimeMs: number) =>
  issueClickToken(tenant, { auctionNumber: auction.number, slot, expiresAtMs: auction.at.getTime() + lifetimeMs });

/** A click on a slot that was billed as an impression is counted, and costs nothing more. */
export const dueOnClickMicros = (winner: Pick<Winner, 'pricePerClickMicros'>, billing: Billing) =>
  billing === 'PER_CLICK' ? BigInt(winner.pricePerClickMicros) : 0n;

const newClick = input.withInput({ clickToken: z.string() });

export async function recordClick(
  auctioneer: Auctioneer,
  caller: Caller,
  args: z.input<typeof newClick>,
): Promise<Click> {
  const { tenant, platform } = caller;
  const path = ['input', 'clickToken'];
  const { auctionNumber, slot } = readClickToken(
    tenant,
    input.parse(newClick, args).input.clickToken,
    platform.clock(),
    path,
  );

  // History never changes, so this is read before the click takes its place in the queue.
  const order = await platform.database.readUrgently(tenant.id, async (tx) => {
    const [auction] = await queryAuctions(tx, { tenantId: tenant.id, number: auctionNumber });
    const winner = auction?.winners.find((candidate) => candidate.slot === slot);
    if (!winner) throw new CandorError('NOT_FOUND', "The token's auction is not in the database.", { inputPath: path });
    const { billing } = (await queryVersions(tx, tenant.id, [winner.auction])).get(versionKey(winner.auction))!;
    return { kind: 'click' as const, winner, duePicos: dueOnClickMicros(winner, billing) * PICOS_PER_MICRO };
  });
  return auctioneer.submit(tenant, order);
}
