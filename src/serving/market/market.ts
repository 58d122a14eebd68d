import { Accounts } from '../../billing/accounts.js';
import type { Head } from '../../billing/head.js';
import type { Day } from '../../core/calendar.js';
import type { SlotSet } from '../../slots/slot-sets.js';
import type { Tenant } from '../../tenants/caller.js';
import { storedMatchFormFor } from '../../words/match-form.js';
import { Backlog } from './backlog.js';
import { BidIndex } from './bid-index.js';

export type MarketTenant = Pick<Tenant, 'id' | 'timeZone' | 'language'>;

/** One tenant's slot sets, accounts and live bids, as they stood at `head`, apart from what is still in the backlog. */
export class Market {
  readonly slotSets = new Map<string, SlotSet>();
  readonly accounts: Accounts;
  readonly bids: BidIndex;
  readonly backlog = new Backlog();
  /** Offers up to this number are from earlier days. */
  offersBeforeToday: number;

  constructor(
    readonly tenant: MarketTenant,
    day: Day,
    public head: Head,
  ) {
    this.accounts = new Accounts(tenant.id, day, null);
    this.bids = new BidIndex(day, storedMatchFormFor(tenant.language));
    this.offersBeforeToday = head.offerCount;
  }

  get day(): Day {
    return this.accounts.day;
  }

  /** Roughly its memory, counted in bids. */
  get weight(): number {
    const { advertisers, campaigns } = this.accounts;
    return this.bids.weight + 2 * (advertisers.size + campaigns.size) + this.slotSets.size;
  }

  /** Keeps the bids. Snapshots and offers are stored anew each day, since archiving deletes those of earlier days. */
  startDay(day: Day): void {
    this.accounts.startDay(day);
    this.bids.startDay(day);
    this.offersBeforeToday = this.head.offerCount;
  }
}
