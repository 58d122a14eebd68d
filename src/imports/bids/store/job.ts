import type { Advertiser } from '../../../advertisers/advertisers.js';
import type { Campaign } from '../../../campaigns/campaigns.js';
import { Warnings } from '../../../files/warnings.js';
import type { BidFile, FileKeyword } from '../read/types.js';

/** How many advertisers, campaigns or keywords are read and written at once. */
export const CHUNK = 1000;

export const campaignKey = (advertiser: string, campaign: string) => `${advertiser}\0${campaign}`;

/** What the steps of one import share: the file, what its names stand for, and what there is to report. */
export class ImportJob {
  /** By name. One for whom the file only stops things is missing if she does not exist. */
  readonly advertisers = new Map<string, Advertiser>();
  /** By `campaignKey`, as the import leaves them. One that the file removes is missing if it does not exist. */
  readonly campaigns = new Map<string, Campaign>();
  /** What only shows beside the bids and campaigns that stand. The reader has its own warnings. */
  readonly warnings = new Warnings();
  /** The rows that make a bid with a product. */
  readonly newPromotions: { row: number; advertiser: string; productId: string }[] = [];
  readonly counts = {
    createdBidCount: 0,
    changedBidCount: 0,
    pausedBidCount: 0,
    archivedBidCount: 0,
    createdAdvertiserCount: 0,
    changedAllowanceCount: 0,
    changedBudgetCount: 0,
    createdCampaignCount: 0,
    changedCampaignCount: 0,
    addedNegativeCount: 0,
    removedNegativeCount: 0,
  };

  constructor(readonly file: BidFile) {}

  /** A row that names no campaign is in her default one. Undefined if there is no such campaign. */
  campaignIdOf({ advertiser, campaign }: FileKeyword): string | undefined {
    if (campaign === undefined) return this.advertisers.get(advertiser)?.defaultCampaignId;
    return this.campaigns.get(campaignKey(advertiser, campaign))?.id;
  }
}
