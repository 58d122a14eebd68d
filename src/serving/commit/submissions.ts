import type { Auction } from '../../auctions/auction.js';
import type { InputPath } from '../../core/errors.js';
import { type Events, sizeOfEvents } from '../../events/events.js';
import type { MechanismName } from '../../mechanisms/index.js';
import type { Tenant } from '../../tenants/caller.js';
import type { Wanted } from '../market/shelf.js';

export interface Search {
  slotSetId: string;
  query: string;
  normalizedQuery: string;
  wanted: Wanted | undefined;
  slotCount: number | null;
  /** Of the two above, for telling a retry from another search. Null without either. */
  hash: string | null;
  shopper: string | undefined;
  mechanism: MechanismName | undefined;
  requestId: string | undefined;
  /** Where the caller gave it, for errors. */
  path: InputPath;
}

/** What came of a batch of events. */
export interface Receipt {
  recorded: number;
  duplicates: number;
  charged: bigint;
}

/** One request's work. It is stored whole or not at all, whatever becomes of the others in its group. */
export type Submission =
  { kind: 'auctions'; tenant: Tenant; searches: Search[] } | ({ kind: 'events'; isFromBrowser?: boolean } & Events);

export type Result<Of extends Submission = Submission> = Of extends { kind: 'events' } ? Receipt : Auction[];

export const searchesOf = (submissions: readonly Submission[]) =>
  submissions.flatMap((submission) => (submission.kind === 'auctions' ? submission.searches : []));

export const batchesOf = (submissions: readonly Submission[]): Events[] =>
  submissions.filter((submission) => submission.kind === 'events');

export const sizeOf = (submission: Submission) =>
  submission.kind === 'auctions' ? submission.searches.length : sizeOfEvents(submission);
