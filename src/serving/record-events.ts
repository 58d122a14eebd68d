import { z } from 'zod';
import type { Winner } from '../auctions/auction.js';
import { issueClickToken } from '../billing/click-token.js';
import * as input from '../core/input.js';
import type { Billing } from '../db/prisma.js';
import {
  bareClickOf,
  checkEvents,
  type eventsArgs,
  namingTheEvent,
  reporterOf,
  sizeOfEvents,
} from '../events/events.js';
import type { Caller, Tenant } from '../tenants/caller.js';
import type { Auctioneer } from './auctioneer.js';
import type { Submission } from './commit/submissions.js';
import type { Receipt } from './events/take-events.js';

export function clickTokenOf(tenant: Tenant, winner: Winner, billing: Billing, lifetimeMs: number): string {
  const { auction, slot, bidId, paymentPicos, pricePerClickMicros, allowanceMicros } = winner;
  const { number: auctionNumber, at, marketVersion, shopper } = auction;
  return issueClickToken(
    tenant,
    { auctionNumber, slot, ranAtMs: at.getTime(), lifetimeMs, shopper },
    { bidId, marketVersion, billing, paymentPicos, pricePerClickMicros, allowanceMicros },
  );
}

const newClick = input.withInput({ clickToken: z.string() });

export async function recordClick(auctioneer: Auctioneer, caller: Caller, args: z.input<typeof newClick>) {
  const token = input.parse(newClick, args).input.clickToken;
  const clicks = [bareClickOf(reporterOf(caller), token, ['input', 'clickToken'])];
  const events = {
    kind: 'events',
    isFromBrowser: false,
    views: [],
    clicks,
    purchases: [],
    returns: [],
  } satisfies Submission;
  const { charged, duplicates } = await auctioneer.submit(caller.tenant, events);
  return { charged, duplicate: duplicates > 0 };
}

/** Stores a batch whole or not at all. */
export async function recordEvents(
  auctioneer: Auctioneer,
  caller: Caller,
  args: z.input<typeof eventsArgs>,
): Promise<Receipt> {
  try {
    const reporter = reporterOf(caller);
    const events = checkEvents(reporter, args);
    if (sizeOfEvents(events) === 0) return { recorded: 0, duplicates: 0, charged: 0n };
    return await auctioneer.submit(caller.tenant, { kind: 'events', ...events, isFromBrowser: reporter.isFromBrowser });
  } catch (error) {
    throw namingTheEvent(error, args);
  }
}
