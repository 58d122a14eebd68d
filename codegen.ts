import type { CodegenConfig } from '@graphql-codegen/cli';

/** The object that stands behind each GraphQL type on the server, by the file that defines it. */
const MODELS = {
  'advertisers/advertisers': { Advertiser: 'Advertiser', AllowanceChange: 'AllowanceChange' },
  'advertisers/negative-keywords': { NegativeKeyword: 'NegativeKeyword' },
  'analysis/bid-landscape': { BidLandscape: 'BidLandscape', LandscapePoint: 'LandscapePoint' },
  'analysis/budget-landscape': { BudgetLandscape: 'BudgetLandscape', BudgetPoint: 'BudgetPoint' },
  'analysis/incentives': {
    IncentiveAudit: 'IncentiveAudit',
    Misreport: 'MisreportLine',
    MechanismIncentives: 'MechanismIncentives',
  },
  'analysis/simulation': { Simulation: 'Simulation', SimulatedWinner: 'SimulatedWinner', UtilityPoint: 'UtilityPoint' },
  'analysis/try-auction': { TrialAuction: 'TrialAuction', TrialWinner: 'TrialWinner', TriedBid: 'TriedBid' },
  'analysis/what-if': { Scenario: 'Scenario', AdvertiserChange: 'AdvertiserChange' },
  'auctions/auction': { Auction: 'Auction', Winner: 'Winner' },
  'auctions/explain': { Bidder: 'Bidder' },
  'bids/bids': { Bid: 'Bid' },
  'imports/bids/import-bids': { ImportedBid: 'ImportedBid' },
  'imports/products/feeds/feeds': { Feed: 'Feed' },
  'imports/products/feeds/runs': { FeedRun: 'FeedRun' },
  'billing/ledger': { LedgerEntry: 'LedgerEntry' },
  'billing/funds': { FundEntry: 'FundEntry' },
  'campaigns/campaigns': { Campaign: 'Campaign' },
  'catalog/products': { Product: 'Product' },
  'graphql/message-values': { Message: 'AnyMessage' },
  'reports/checklist': { Checklist: 'Checklist', TrialSearch: 'TrialSearch' },
  'reports/pace-report': { Pace: 'PaceReport', PacePoint: 'PacePoint' },
  'reports/statement': { Statement: 'Statement', StatementLine: 'StatementLine' },
  'reports/slot-report': { SlotPerformance: 'SlotPerformance' },
  'reports/spend-report': {
    SpendFigures: 'SpendFigures',
    SpendReport: 'SpendReport',
    AdvertiserSpend: 'AdvertiserSpend',
    CampaignSpend: 'CampaignSpend',
    KeywordSpend: 'KeywordSpend',
    ProductSpend: 'ProductSpend',
    SpendBucket: 'SpendBucket',
  },
  'reports/tables/search-term-table': { SearchTermRow: 'SearchTermRow' },
  'reports/tables/spend-tables': { AdvertiserRow: 'AdvertiserRow', BidRow: 'BidRow', CampaignRow: 'CampaignRow' },
  'reports/welfare-report': {
    WelfareFigures: 'WelfareFigures',
    WelfareReport: 'WelfareReport',
    MechanismWelfare: 'MechanismWelfare',
    SlotSetWelfare: 'SlotSetWelfare',
    WelfareBucket: 'WelfareBucket',
  },
  'slots/slot-sets': { SlotSet: 'SlotSet', SlotSetVersion: 'SlotSetVersion' },
  'tenants/audit-trail': { AuditEntry: 'AuditEntry' },
  'tenants/caller': { Viewer: 'Viewer', Tenant: 'Tenant' },
  'tenants/keys': { ApiKey: 'ApiKey' },
  'tenants/sessions': { Session: 'Session' },
};

const mappers = Object.fromEntries(
  Object.entries(MODELS).flatMap(([file, models]) =>
    Object.entries(models).map(([type, model]) => [type, `../../${file}.js#${model} as ${type}Model`]),
  ),
);

const shared = { useTypeImports: true, enumsAsTypes: true, strictScalars: true };

const config: CodegenConfig = {
  schema: 'schema.graphql',
  ignoreNoDocuments: true,
  generates: {
    'src/graphql/generated/types.ts': {
      plugins: ['typescript', 'typescript-resolvers'],
      config: {
        ...shared,
        contextType: '../context.js#Context',
        mappers,
        scalars: {
          Money: { input: 'string | number', output: 'bigint | number' },
          Decimal: { input: 'string | number', output: 'string' },
          Date: 'string',
          DateTime: { input: 'string', output: 'Date' },
        },
      },
    },
    'web/src/generated/': {
      preset: 'client',
      documents: ['web/src/**/*.{ts,tsx}', '!web/src/generated/**'],
      presetConfig: { fragmentMasking: false },
      config: {
        ...shared,
        documentMode: 'string',
        scalars: { Money: 'string', Decimal: 'string', Date: 'string', DateTime: 'string' },
      },
    },
  },
};

export default config;
