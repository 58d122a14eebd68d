import { Accounts } from '../../billing/accounts.js';
import { Goals } from '../../billing/goals.js';
import type { Head } from '../../billing/head.js';
import type { Day } from '../../core/calendar.js';
import { getOrCreate } from '../../core/collections.js';
import type { Forecast } from '../../pacing/forecast.js';
import type { SlotSet } from '../../slots/slot-sets.js';
import type { Tenant } from '../../tenants/caller.js';
import { BidIndex } from './bid-index.js';
import { Holds } from './holds.js';
import { Pacer } from './pacer.js';
import type { Spender } from './spender.js';
import { Vocabulary } from './vocabulary.js';

export type MarketTenant = Pick<Tenant, 'id' | 'timeZone' | 'prepaidSince' | 'language'>;

/**
 * The part of one tenant's market that a node has needed on one day, exactly as it stood at `head`. What it remembers
 * having stored must not outlive the day: `candor archive` deletes earlier days' snapshots and offers.
 */
export class Market {
  readonly slotSets = new Map<string, SlotSet>();
  readonly accounts: Accounts;
  readonly bids: BidIndex;
  readonly pacer: Pacer;
  /** The last term that was read ahead of need, or null once all are. */
  readAheadTo: string | null = '';
  readonly #spenders = new Map<string, Spender>();

  constructor(
    readonly tenant: MarketTenant,
    readonly day: Day,
    public head: Head,
    forecast: Forecast,
    readonly holds = new Holds(),
    readonly vocabulary = new Vocabulary(tenant.language),
  ) {
    this.accounts = new Accounts(tenant.id, day, tenant.prepaidSince);
    this.bids = new BidIndex(day, vocabulary);
    this.pacer = new Pacer(new Goals(tenant.timeZone, day), forecast);
  }

  get weight(): number {
    const { advertisers, campaigns } = this.accounts;
    return this.bids.weight + this.vocabulary.weight + 2 * (advertisers.size + campaigns.size) + this.slotSets.size;
  }

  /** The campaign's account, and its advertiser's, must be open. */
  spenderOf(campaignId: string): Spender {
    return getOrCreate(this.#spenders, campaignId, () => {
      const { campaign, advertiser } = this.accounts.payerOf(campaignId);
      const [heldOfCampaign, heldOfAdvertiser] = [this.holds.of(campaignId), this.holds.of(advertiser.owner.id)];
      return { campaign, advertiser, heldOfCampaign, heldOfAdvertiser };
    });
  }
}
