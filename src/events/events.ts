import { z } from 'zod';
import { type ClickClaim, readClickToken } from '../billing/click-token.js';
import { DAY_MS } from '../core/calendar.js';
import { MILLION } from '../core/decimal.js';
import { badInput, CandorError, type InputPath } from '../core/errors.js';
import * as input from '../core/input.js';
import { checkLimit, limitExceeded, LIMITS } from '../core/limits.js';
import { type Caller, forbidden, type Tenant } from '../tenants/caller.js';
import { keyedId, shopperOf } from './shoppers.js';

/** A time up to this far ahead is taken for a clock that is off, and counts as now. */
const MOST_AHEAD_MS = DAY_MS;
/** How long after its token's end a view or click that happened in time is still taken. */
export const MOST_LATE_MS = 7 * DAY_MS;
const OLDEST_PURCHASE_MS = 90 * DAY_MS;

/** Who reports some events, and when. */
export interface Reporter {
  tenant: Tenant;
  keyId: string | null;
  /** Any visitor has a browser's key. It is believed only about one thing: that a token was used as its request arrived. */
  isFromBrowser: boolean;
  nowMs: number;
}

export const reporterOf = ({ tenant, keyId, role, platform }: Caller): Reporter => ({
  tenant,
  keyId,
  isFromBrowser: role === 'BROWSER',
  nowMs: platform.clock(),
});

export interface View {
  claim: ClickClaim;
  /** Where the caller gave its token, for errors. */
  path: InputPath;
  isFromBrowser: boolean;
  /** When it is said to have happened, which attribution goes by. */
  at: Date;
  /** The shopper and the time that billing goes by. */
  shopper: string | undefined;
  believedAt: Date;
  /** Whether its token had ended by then. */
  isLate: boolean;
}

/** A row of `clicks`. */
interface Link {
  id: string;
  shopper: string | null;
}

export interface Click extends View {
  keyId: string | null;
  /** One for each shopper that the event and its token name. The first has the id by which the click counts once. */
  links: [Link, ...Link[]];
}

export interface Purchase {
  /** The ids that a purchase with the site's id can be stored under. The last is for this shopper. */
  ids: Record<'fromServer' | 'firstFromBrowser' | 'otherFromBrowser', string>;
  isFromBrowser: boolean;
  shopper: string;
  at: Date;
  lines: { productId: string; quantityMillionths: bigint; amountMicros: bigint }[];
  path: InputPath;
}

export interface Return {
  id: string;
  /** Those that its purchase may be stored under, the server's first. */
  purchaseIds: string[];
  /** Undefined where the whole order is cancelled. */
  items: { productId: string; quantityMillionths: bigint }[] | undefined;
  path: InputPath;
}

/** A batch that has been checked as far as that takes no database. Its ids are keyed hashes. */
export interface Events {
  views: View[];
  clicks: Click[];
  purchases: Purchase[];
  returns: Return[];
}

const common = { id: input.label, occurredAt: input.optional(input.moment) };
const adEvent = z.object({ ...common, token: z.string(), userId: input.optional(input.label) });

const quantityMillionths = input
  .ppm((value) => value > 0 && value <= MILLION * MILLION, 'Give a quantity above 0 and at most 1,000,000.')
  .transform(BigInt);

const item = z.object({
  productId: input.productId,
  unitPrice: input.amountMicros,
  quantity: input.orDefault(
    z.int('Give a whole number.').min(1, 'Give at least 1.').max(MILLION, 'Give at most 1,000,000.'),
    1,
  ),
  decimalQuantity: input.optional(quantityMillionths),
});

const itemsOf = <Item extends z.ZodType>(item: Item) =>
  input.list(item, 'purchaseItems').refine((items) => items.length > 0, 'Give at least one item.');

const purchase = z.object({
  ...common,
  userId: input.label,
  items: itemsOf(item),
});

const returned = z.object({
  id: input.label,
  purchaseId: input.label,
  items: input.optional(
    itemsOf(z.object({ productId: input.productId, quantity: input.orDefault(quantityMillionths, BigInt(MILLION)) })),
  ),
});

const listOf = <Event extends z.ZodType>(event: Event) => input.orDefault(input.list(event, 'events'), []);

export const eventsArgs = input.withInput({
  views: listOf(adEvent),
  clicks: listOf(adEvent),
  purchases: listOf(purchase),
  returns: listOf(returned),
});

function timeOf(occurredAt: Date | undefined, nowMs: number, path: InputPath): number {
  const ms = occurredAt?.getTime() ?? nowMs;
  if (ms > nowMs + MOST_AHEAD_MS)
    throw badInput([...path, 'occurredAt'], 'This is more than a day ahead. Check the clock.');
  return Math.min(ms, nowMs);
}

type AdEvent = Partial<z.output<typeof adEvent>> & { token: string };

function viewOf({ tenant, isFromBrowser, nowMs }: Reporter, event: AdEvent, atMs: number, path: InputPath): View {
  const claim = readClickToken(tenant, event.token, atMs, path);
  const endsAtMs = claim.ranAtMs + claim.lifetimeMs;
  if (nowMs >= endsAtMs + MOST_LATE_MS) throw badInput(path, 'The token expired more than seven days ago.');
  const at = new Date(Math.max(atMs, claim.ranAtMs));
  const shopper = (isFromBrowser && claim.shopper) || (shopperOf(tenant, event.userId) ?? claim.shopper);
  const believedAt = isFromBrowser ? new Date(nowMs) : at;
  return { claim, path, isFromBrowser, at, shopper, believedAt, isLate: believedAt.getTime() >= endsAtMs };
}

/** A browser's own ids are ignored, since anyone could send the site's next ones first. */
function clickIdOf({ tenant, isFromBrowser }: Reporter, { id, token, userId = '' }: AdEvent): string {
  if (isFromBrowser) return keyedId(tenant, 'browser click', `${token} ${userId}`);
  return id ? keyedId(tenant, 'click', id) : keyedId(tenant, 'slot', token);
}

function clickOf(reporter: Reporter, event: AdEvent, atMs: number, path: InputPath): Click {
  const { tenant, keyId } = reporter;
  const view = viewOf(reporter, event, atMs, path);
  const id = clickIdOf(reporter, event);
  const other = [view.claim.shopper, shopperOf(tenant, event.userId)].find((one) => one && one !== view.shopper);
  const otherLinks = other ? [{ id: keyedId(tenant, 'other shopper', id), shopper: other }] : [];
  return { ...view, keyId, links: [{ id, shopper: view.shopper ?? null }, ...otherLinks] };
}

/** A click of which only its token is known, and that happens now. */
export const bareClickOf = (reporter: Reporter, token: string, path: InputPath) =>
  clickOf(reporter, { token }, reporter.nowMs, path);

function purchaseOf(
  { tenant, isFromBrowser, nowMs }: Reporter,
  { id, userId, occurredAt, items }: z.output<typeof purchase>,
  path: InputPath,
): Purchase {
  const atMs = timeOf(occurredAt, nowMs, path);
  if (atMs < nowMs - OLDEST_PURCHASE_MS) throw badInput([...path, 'occurredAt'], 'This is more than 90 days ago.');
  const lines = items.map(({ productId, unitPrice, quantity, decimalQuantity }, index) => {
    if (decimalQuantity !== undefined && quantity !== 1) {
      throw badInput([...path, 'items', index, 'decimalQuantity'], 'Give this or a quantity, not both.');
    }
    const quantityMillionths = decimalQuantity ?? BigInt(quantity * MILLION);
    return { productId, quantityMillionths, amountMicros: (unitPrice * quantityMillionths) / BigInt(MILLION) };
  });
  const totalMicros = lines.reduce((total, { amountMicros }) => total + amountMicros, 0n);
  if (totalMicros > BigInt(LIMITS.amount.value) * BigInt(MILLION)) throw limitExceeded('amount', [...path, 'items']);
  const shopper = keyedId(tenant, 'shopper', userId);
  const ids = {
    fromServer: keyedId(tenant, 'purchase', id),
    firstFromBrowser: keyedId(tenant, 'browser purchase', id),
    otherFromBrowser: keyedId(tenant, 'other browser purchase', `${shopper} ${id}`),
  };
  return { ids, isFromBrowser, shopper, at: new Date(atMs), lines, path };
}

function returnOf({ tenant, isFromBrowser }: Reporter, given: z.output<typeof returned>, path: InputPath): Return {
  if (isFromBrowser) throw forbidden("Only the site's server may report a return.", path);
  return {
    id: keyedId(tenant, 'return', given.id),
    purchaseIds: [keyedId(tenant, 'purchase', given.purchaseId), keyedId(tenant, 'browser purchase', given.purchaseId)],
    items: given.items?.map(({ productId, quantity }) => ({ productId, quantityMillionths: quantity })),
    path,
  };
}

export const sizeOfEvents = ({ views, clicks, purchases, returns }: Record<keyof Events, unknown[]>) =>
  views.length + clicks.length + purchases.length + returns.length;

/** Whether it has purchases or returns. */
export const changesSales = ({ purchases, returns }: Events) => purchases.length + returns.length > 0;

export function checkEvents(reporter: Reporter, args: z.input<typeof eventsArgs>): Events {
  const given = input.parse(eventsArgs, args).input;
  checkLimit('events', sizeOfEvents(given), ['input']);
  checkLimit('purchaseItems', given.purchases.flatMap(({ items }) => items).length, ['input', 'purchases']);
  checkLimit('purchaseItems', given.returns.flatMap(({ items = [] }) => items).length, ['input', 'returns']);
  const each = <Event>(list: 'views' | 'clicks', check: (...args: Parameters<typeof viewOf>) => Event) =>
    given[list].map((event, index) => {
      const path = ['input', list, index];
      return check(reporter, event, timeOf(event.occurredAt, reporter.nowMs, path), [...path, 'token']);
    });
  return {
    views: each('views', viewOf),
    clicks: each('clicks', clickOf),
    purchases: given.purchases.map((event, index) => purchaseOf(reporter, event, ['input', 'purchases', index])),
    returns: given.returns.map((event, index) => returnOf(reporter, event, ['input', 'returns', index])),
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
