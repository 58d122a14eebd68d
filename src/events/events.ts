import { z } from 'zod';
import { type ClickClaim, readClickToken } from '../billing/click-token.js';
import { DAY_MS } from '../core/calendar.js';
import { MILLION } from '../core/decimal.js';
import { badInput, CandorError, type InputPath } from '../core/errors.js';
import * as input from '../core/input.js';
import { checkLimit, limitExceeded, LIMITS } from '../core/limits.js';
import type { Tenant } from '../tenants/caller.js';
import { keyedId, shopperOf } from './shoppers.js';

/** A time up to this far ahead is taken for a clock that is off, and counts as now. */
const MOST_AHEAD_MS = DAY_MS;
/** How long after its token's end a view or click that happened in time is still taken. */
export const MOST_LATE_MS = 7 * DAY_MS;
const OLDEST_PURCHASE_MS = 90 * DAY_MS;

export interface View {
  claim: ClickClaim;
  /** Where the caller gave its token, for errors. */
  path: InputPath;
}

export interface Click extends View {
  /** Undefined for one that has neither an id nor a shopper, and so is only an entry in the ledger. */
  id: string | undefined;
  shopper: string | undefined;
  at: Date;
}

export interface Purchase {
  id: string;
  shopper: string;
  at: Date;
  lines: { productId: string; quantity: number; amountMicros: bigint }[];
}

/** A batch that has been checked as far as that takes no database. Its ids are keyed hashes. */
export interface Events {
  views: View[];
  clicks: Click[];
  purchases: Purchase[];
}

const common = { id: input.label, occurredAt: input.optional(input.moment) };
const adEvent = z.object({ ...common, token: z.string(), userId: input.optional(input.label) });

const item = z.object({
  productId: input.productId,
  unitPrice: input.amountMicros,
  quantity: input.orDefault(
    z.int('Give a whole number.').min(1, 'Give at least 1.').max(MILLION, 'Give at most 1,000,000.'),
    1,
  ),
});

const purchase = z.object({
  ...common,
  userId: input.label,
  items: input.list(item, 'purchaseItems').refine((items) => items.length > 0, 'Give at least one item.'),
});

const listOf = <Event extends z.ZodType>(event: Event) => input.orDefault(input.list(event, 'events'), []);

export const eventsArgs = input.withInput({
  views: listOf(adEvent),
  clicks: listOf(adEvent),
  purchases: listOf(purchase),
});

function timeOf(occurredAt: Date | undefined, nowMs: number, path: InputPath): number {
  const ms = occurredAt?.getTime() ?? nowMs;
  if (ms > nowMs + MOST_AHEAD_MS)
    throw badInput([...path, 'occurredAt'], 'This is more than a day ahead. Check the clock.');
  return Math.min(ms, nowMs);
}

type AdEvent = z.output<typeof adEvent>;

function toClick(
  tenant: Tenant,
  event: Partial<AdEvent> & { token: string },
  { claim, path }: View,
  atMs: number,
): Click {
  const shopper = shopperOf(tenant, event.userId) ?? claim.shopper;
  const ownId = event.id && keyedId(tenant, 'click', event.id);
  const id = ownId ?? (shopper && keyedId(tenant, 'slot', event.token));
  return { claim, path, id, shopper, at: new Date(Math.max(atMs, claim.ranAtMs)) };
}

/** A click of which only its token is known, and that happens now. */
export const bareClickOf = (tenant: Tenant, token: string, nowMs: number, path: InputPath) =>
  toClick(tenant, { token }, { claim: readClickToken(tenant, token, nowMs, path), path }, nowMs);

function viewOf(tenant: Tenant, event: AdEvent, nowMs: number, eventPath: InputPath): View {
  const path = [...eventPath, 'token'];
  const claim = readClickToken(tenant, event.token, timeOf(event.occurredAt, nowMs, eventPath), path);
  if (nowMs >= claim.ranAtMs + claim.lifetimeMs + MOST_LATE_MS)
    throw badInput(path, 'The token expired more than seven days ago.');
  return { claim, path };
}

const clickOf = (tenant: Tenant, event: AdEvent, nowMs: number, path: InputPath) =>
  toClick(tenant, event, viewOf(tenant, event, nowMs, path), timeOf(event.occurredAt, nowMs, path));

function purchaseOf(
  tenant: Tenant,
  { id, userId, occurredAt, items }: z.output<typeof purchase>,
  nowMs: number,
  path: InputPath,
): Purchase {
  const atMs = timeOf(occurredAt, nowMs, path);
  if (atMs < nowMs - OLDEST_PURCHASE_MS) throw badInput([...path, 'occurredAt'], 'This is more than 90 days ago.');
  const lines = items.map(({ productId, unitPrice, quantity }) => ({
    productId,
    quantity,
    amountMicros: unitPrice * BigInt(quantity),
  }));
  const totalMicros = lines.reduce((total, { amountMicros }) => total + amountMicros, 0n);
  if (totalMicros > BigInt(LIMITS.amount.value) * BigInt(MILLION)) throw limitExceeded('amount', [...path, 'items']);
  return {
    id: keyedId(tenant, 'purchase', id),
    shopper: keyedId(tenant, 'shopper', userId),
    at: new Date(atMs),
    lines,
  };
}

export const sizeOfEvents = ({ views, clicks, purchases }: Record<keyof Events, unknown[]>) =>
  views.length + clicks.length + purchases.length;

export function checkEvents(tenant: Tenant, args: z.input<typeof eventsArgs>, nowMs: number): Events {
  const given = input.parse(eventsArgs, args).input;
  checkLimit('events', sizeOfEvents(given), ['input']);
  checkLimit('purchaseItems', given.purchases.flatMap(({ items }) => items).length, ['input', 'purchases']);
  return {
    views: given.views.map((event, index) => viewOf(tenant, event, nowMs, ['input', 'views', index])),
    clicks: given.clicks.map((event, index) => clickOf(tenant, event, nowMs, ['input', 'clicks', index])),
    purchases: given.purchases.map((event, index) => purchaseOf(tenant, event, nowMs, ['input', 'purchases', index])),
  };
}

/** Adds to a refusal the site's own id of the event that its path leads to. */
export function namingTheEvent(error: unknown, { input: given }: z.input<typeof eventsArgs>): unknown {
  if (!(error instanceof CandorError)) return error;
  const [, list, index] = error.details.inputPath ?? [];
  const eventId = typeof index === 'number' ? given[list as keyof Events]?.[index]?.id : undefined;
  if (typeof eventId !== 'string' || eventId.length > LIMITS.text.value) return error;
  const reason = `${error.reason} The event ${JSON.stringify(eventId)} is at fault, and nothing of its batch was stored.`;
  return new CandorError(error.code, reason, { ...error.details, eventId });
}
