import { createHmac, timingSafeEqual } from 'node:crypto';
import { badInput, type InputPath } from '../core/errors.js';
import type { Tenant } from '../tenants/caller.js';

/** All that a token says. It ends up in links that anyone can see, so it holds no price. */
export interface ClickClaim {
  auctionNumber: number;
  slot: number;
  /** After a restore from a backup, another auction may get the same number, but not the same time. */
  ranAtMs: number;
  lifetimeMs: number;
}

const SIGNATURE_LENGTH = 24;
const TOKEN = new RegExp(`^((?:[0-9a-z]{1,10}\\.){4})([\\w-]{${SIGNATURE_LENGTH}})$`);

const sign = (tenant: Tenant, text: string) =>
  createHmac('sha256', tenant.clickSecret).update(text).digest('base64url').slice(0, SIGNATURE_LENGTH);

export function issueClickToken(tenant: Tenant, { auctionNumber, slot, ranAtMs, lifetimeMs }: ClickClaim): string {
  const text = [auctionNumber, slot, ranAtMs, lifetimeMs].map((part) => `${part.toString(36)}.`).join('');
  return text + sign(tenant, text);
}

export function readClickToken(tenant: Tenant, token: string, now: number, path: InputPath): ClickClaim {
  const [, text, signature = ''] = TOKEN.exec(token) ?? [];
  if (!text || !timingSafeEqual(Buffer.from(signature), Buffer.from(sign(tenant, text)))) {
    throw badInput(path, "This is not one of the tenant's click tokens. Pass a winner's token unchanged.");
  }
  const [auctionNumber = 0, slot = 0, ranAtMs = 0, lifetimeMs = 0] = text.split('.').map((part) => parseInt(part, 36));
  const expiresAtMs = ranAtMs + lifetimeMs;
  if (now >= expiresAtMs) throw badInput(path, `The token expired at ${new Date(expiresAtMs).toISOString()}.`);
  return { auctionNumber, slot, ranAtMs, lifetimeMs };
}
