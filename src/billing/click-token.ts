import { createHmac, timingSafeEqual } from 'node:crypto';
import { badInput, type InputPath } from '../core/errors.js';
import type { Tenant } from '../tenants/caller.js';

export interface ClickClaim {
  auctionNumber: number;
  slot: number;
  expiresAtMs: number;
}

// A token ends up in links that anyone can see, so it holds no price. Its parts: auction, slot, expiry, signature.
const TOKEN = /^(([0-9a-z]{1,10})\.([0-9a-z]{1,2})\.([0-9a-z]{1,10}))\.([\w-]{24})$/;

const sign = (tenant: Tenant, claim: string) =>
  createHmac('sha256', tenant.clickSecret).update(claim).digest('base64url').slice(0, 24);

export function issueClickToken(tenant: Tenant, { auctionNumber, slot, expiresAtMs }: ClickClaim): string {
  const claim = `${auctionNumber.toString(36)}.${slot.toString(36)}.${expiresAtMs.toString(36)}`;
  return `${claim}.${sign(tenant, claim)}`;
}

export function readClickToken(tenant: Tenant, token: string, now: number, path: InputPath): ClickClaim {
  const [, claim, auction = '', slot = '', expiry = '', signature = ''] = TOKEN.exec(token) ?? [];
  if (!claim || !timingSafeEqual(Buffer.from(signature), Buffer.from(sign(tenant, claim)))) {
    throw badInput(path, "This is not one of the tenant's click tokens. Pass a winner's token unchanged.");
  }
  const expiresAtMs = parseInt(expiry, 36);
  if (now >= expiresAtMs) throw badInput(path, `The token expired at ${new Date(expiresAtMs).toISOString()}.`);
  return { auctionNumber: parseInt(auction, 36), slot: parseInt(slot, 36), expiresAtMs };
}
