import type { Auction } from '../../auctions/auction.js';
import { type Events, sizeOfEvents } from '../../events/events.js';
import type { Tenant } from '../../tenants/caller.js';
import type { Receipt } from '../events/take-events.js';
import type { Search } from '../sale/searches.js';

/** One request's work. It is stored whole or not at all, whatever becomes of the others in its group. */
export type Submission =
  { kind: 'auctions'; tenant: Tenant; searches: Search[] } | ({ kind: 'events'; isFromBrowser: boolean } & Events);

export type Result<Of extends Submission = Submission> = Of extends { kind: 'events' } ? Receipt : Auction[];

export const searchesOf = (submissions: readonly Submission[]) =>
  submissions.flatMap((submission) => (submission.kind === 'auctions' ? submission.searches : []));

export const batchesOf = (submissions: readonly Submission[]): Events[] =>
  submissions.filter((submission) => submission.kind === 'events');

export const sizeOf = (submission: Submission) =>
  submission.kind === 'auctions' ? submission.searches.length : sizeOfEvents(submission);

/** A purchase takes work for each of its lines. */
export const workOf = (submission: Submission) =>
  submission.kind === 'auctions'
    ? submission.searches.length
    : submission.purchases.reduce((work, { lines }) => work + lines.length - 1, sizeOfEvents(submission));
