export const microsOf = (amount: string) => Math.round(Number(amount) * 1e6);

/**
 * Gives every campaign an evenly paced budget, tight for those of `hasTightBudget`. It goes by SQL, before the tenant's
 * first auction, because the API takes a call for each campaign.
 */
export async function paceCampaigns({ database }, tenantId: string): Promise<void> {
  await database.client.query(
    `UPDATE campaigns SET budget_pacing = 'EVEN', budget_period = 'DAY',
      budget_micros = CASE WHEN substr(advertisers.name, 6)::int % 7 = 0 THEN 500e6 ELSE 1e15 END
    FROM advertisers WHERE campaigns.tenant_id = $1 AND advertisers.tenant_id = $1 AND advertisers.id = advertiser_id`,
    [tenantId],
  );
}

/** The reports must show exactly the auctions, events and charges that were answered. */
export async function checkBooks(admin, answered): Promise<void> {
  const { welfareReport, spendReport } = await admin.request(
    '{ welfareReport { auctionCount } spendReport { views clicks spend } }',
  );
  const { views, clicks, spend } = spendReport;
  const stored = { auctions: welfareReport.auctionCount, views, clicks, spendMicros: microsOf(spend) };
  if (Object.keys(answered).some((name) => stored[name] !== answered[name])) {
    throw new Error(`The books have ${JSON.stringify(stored)}, but the answers ${JSON.stringify(answered)}.`);
  }
}
