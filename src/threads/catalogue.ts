import { bidLandscape } from '../analysis/bid-landscape.js';
import { budgetLandscape } from '../analysis/budget-landscape.js';
import { auditAuction, incentiveReport } from '../analysis/incentives.js';
import { auditSimulation, simulate, simulateUtilityCurve } from '../analysis/simulation.js';
import { tryAuction } from '../analysis/try-auction.js';
import { whatIf } from '../analysis/what-if.js';
import { addBids, createCampaign } from '../bids/add-bids.js';
import { importBids } from '../imports/bids/import-bids.js';
import { updateBids } from '../bids/update-bids.js';
import { importProducts } from '../imports/products/import-products.js';
import type { Member } from '../tenants/caller.js';

/** The work that is too long for the event loop. Each takes a caller and plain data, and returns plain data. */
export const JOBS = {
  addBids,
  auditAuction,
  auditSimulation,
  bidLandscape,
  budgetLandscape,
  createCampaign,
  importBids,
  importProducts,
  incentiveReport,
  simulate,
  simulateUtilityCurve,
  tryAuction,
  updateBids,
  whatIf,
};

export type JobName = keyof typeof JOBS;
export type JobArgs<Name extends JobName> = Parameters<(typeof JOBS)[Name]>[1];
export type JobResult<Name extends JobName> = Awaited<ReturnType<(typeof JOBS)[Name]>>;

export interface JobRequest {
  name: JobName;
  args: unknown;
  member: Member;
  now: number;
}
