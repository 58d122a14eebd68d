import type { Advertiser } from '../advertisers/advertisers.js';
import type { Campaign } from '../campaigns/campaigns.js';
import { type Day, periodStart } from '../core/calendar.js';
import { getOrCreate } from '../core/collections.js';
import type { Period, Tx } from '../db/prisma.js';
import { Account, AdvertiserAccount, type Payer } from './account.js';
import { queryBalances } from './balances.js';
import { queryLatestPaces } from './paces.js';

/** Some of a tenant's accounts, as they stand on one day. */
export class Accounts {
  readonly advertisers = new Map<string, AdvertiserAccount>();
  readonly campaigns = new Map<string, Account<Campaign>>();
  readonly #payers = new Map<string, Payer>();

  constructor(
    private readonly tenantId: string,
    public day: Day,
    private prepaidSince: bigint | null,
  ) {}

  get(id: string): Account<Advertiser | Campaign> | undefined {
    return this.advertisers.get(id) ?? this.campaigns.get(id);
  }

  /** The same object each time, which all the campaign's bids share. */
  payerOf(campaignId: string): Payer {
    return getOrCreate(this.#payers, campaignId, () => {
      const campaign = this.campaigns.get(campaignId)!;
      return { campaign, advertiser: this.advertisers.get(campaign.owner.advertiserId)! };
    });
  }

  /** Nothing may have been billed on the new day yet. */
  startDay(day: Day): void {
    this.#renew(periodStart('MONTH', day) === periodStart('MONTH', this.day) ? ['DAY'] : ['DAY', 'MONTH']);
    this.day = day;
  }

  forgetBalances(): void {
    this.#renew(['DAY', 'MONTH', 'LIFETIME']);
  }

  setPrepaidSince(prepaidSince: bigint | null): void {
    if (prepaidSince === this.prepaidSince) return;
    this.prepaidSince = prepaidSince;
    for (const advertiser of this.advertisers.values()) {
      advertiser.prepaidSince = prepaidSince;
      advertiser.refresh();
    }
  }

  #renew(periods: readonly Period[]): void {
    for (const account of [...this.advertisers.values(), ...this.campaigns.values()]) account.renew(periods);
  }

  /** Opens accounts that have spent nothing, and returns their ids. */
  open(advertisers: readonly Advertiser[], campaigns: readonly Campaign[]): string[] {
    for (const owner of advertisers) this.advertisers.set(owner.id, new AdvertiserAccount(owner, this.prepaidSince));
    for (const owner of campaigns) this.campaigns.set(owner.id, new Account(owner));
    const ids = [...advertisers, ...campaigns].map(({ id }) => id);
    for (const id of ids) this.get(id)!.refresh();
    return ids;
  }

  /** Opens accounts with their balances and paces. */
  async read(tx: Tx, advertisers: readonly Advertiser[], campaigns: readonly Campaign[]): Promise<void> {
    const ids = this.open(advertisers, campaigns);
    if (ids.length === 0) return;
    for (const balance of await queryBalances(tx, this.tenantId, ids, this.day)) {
      this.get(balance.accountId)!.addBalance(balance);
    }
    for (const pace of await queryLatestPaces(tx, this.tenantId, ids)) this.get(pace.accountId)!.setPace(pace);
  }
}

/** No accounts yet, under the tenant's present rule on funds. */
export async function openAccounts(tx: Tx, tenantId: string, day: Day): Promise<Accounts> {
  const { prepaidSince } = await tx.tenant.findUniqueOrThrow({
    where: { id: tenantId },
    select: { prepaidSince: true },
  });
  return new Accounts(tenantId, day, prepaidSince);
}
