import { Client, type ClientOptions, type Page, PAGE_INFO } from './client.js';
import { printJson, printTable } from './output.js';

export interface ReportOptions extends ClientOptions {
  from?: string;
  to?: string;
  advertiser?: string;
  top?: string;
  json?: boolean;
}

interface Welfare {
  auctionCount: number;
  welfare: string;
  optimalWelfare: string;
  efficiency: number | null;
  revenue: string;
  utility: string;
  fillRate: number | null;
  truthful: boolean;
}

type WelfareReport = Welfare & { byMechanism: (Welfare & { mechanism: string })[] };

interface Spend {
  spend: string;
  withinAllowance: string;
  overAllowance: string;
  writtenOff: string;
  impressions: number;
  clicks: number;
}

interface Allowance {
  amount: string | null;
  period: string;
  remaining: string | null;
  runsOutAt: string | null;
}

type AdvertiserSpend = Spend & { advertiser: { id: string; name: string; allowance: Allowance } };

const WELFARE_FIGURES = 'auctionCount welfare optimalWelfare efficiency revenue utility fillRate truthful';
const SPEND_FIGURES = 'spend withinAllowance overAllowance writtenOff impressions clicks';

const WELFARE = `query ($from: Date, $to: Date) {
  welfareReport(from: $from, to: $to) { ${WELFARE_FIGURES} byMechanism { mechanism ${WELFARE_FIGURES} } } }`;

const SPEND = `query ($from: Date, $to: Date, $advertiserId: ID) {
  viewer { role tenant { currency } }
  spendReport(from: $from, to: $to, advertiserId: $advertiserId) { ${SPEND_FIGURES} } }`;

const SPEND_BY_ADVERTISER = `query ($from: Date, $to: Date, $advertiserId: ID, $after: String) {
  spendReport(from: $from, to: $to, advertiserId: $advertiserId) {
    byAdvertiser(first: 500, after: $after) {
      nodes { advertiser { id name allowance { amount period remaining runsOutAt } } ${SPEND_FIGURES} } ${PAGE_INFO} } } }`;

const percent = (share: number | null) => (share === null ? '' : `${(100 * share).toFixed(1)}%`);

/** Pads to six places, so that a column lines up. Nothing is rounded. */
function aligned(decimal: string, places = 6): string {
  const [whole, fraction = ''] = decimal.split('.');
  return `${whole}.${fraction.padEnd(places, '0')}`;
}

function printWelfare(report: WelfareReport): void {
  const lines = [...report.byMechanism, { ...report, mechanism: 'All' }];
  const exact = (figure: 'welfare' | 'optimalWelfare' | 'revenue' | 'utility') => {
    const places = Math.max(2, ...lines.map((line) => line[figure].split('.')[1]?.length ?? 0));
    return (line: Welfare) => aligned(line[figure], places);
  };
  const [welfare, optimum, revenue, utility] = [
    exact('welfare'),
    exact('optimalWelfare'),
    exact('revenue'),
    exact('utility'),
  ];
  printTable(
    ['Mechanism', 'Auctions', 'Welfare', 'Optimum', 'Efficiency', 'Revenue', 'Utility', 'Filled'],
    lines.map((line) => [
      line.mechanism + (line.truthful ? '' : ' *'),
      String(line.auctionCount),
      welfare(line),
      optimum(line),
      percent(line.efficiency),
      revenue(line),
      utility(line),
      percent(line.fillRate),
    ]),
  );
  if (!report.truthful) console.log('* Can be gamed, so bids may not be values, nor these figures true welfare.');
}

function printSpend(total: Spend, lines: AdvertiserSpend[]): void {
  const figures = (line: Spend) =>
    [line.spend, line.withinAllowance, line.overAllowance, line.writtenOff].map((money) => aligned(money));
  const standing = ({ amount, period, remaining, runsOutAt }: Allowance) =>
    amount === null
      ? ['unlimited', '', '']
      : [`${amount} / ${period.toLowerCase()}`, period === 'AUCTION' ? '' : aligned(remaining!), runsOutAt ?? ''];
  printTable(
    ['Advertiser', 'Spend', 'Within', 'Over', 'Written off', 'Allowance', 'Left', 'Runs out'],
    [
      ...lines.map((line) => [line.advertiser.name, ...figures(line), ...standing(line.advertiser.allowance)]),
      ['All', ...figures(total), '', '', ''],
    ],
  );
}

export async function report({ from, to, advertiser, top, json, ...options }: ReportOptions): Promise<void> {
  if (top !== undefined && !/^\d+$/.test(top)) throw new Error('--top must be a whole number.');
  const client = new Client(options);
  const scope = { from, to, advertiserId: await client.advertiserId(advertiser) };

  const { viewer, spendReport } = await client.request<{
    viewer: { role: string; tenant: { currency: string } };
    spendReport: Spend;
  }>(SPEND, scope);
  const byAdvertiser = await client.all(
    SPEND_BY_ADVERTISER,
    scope,
    (data: { spendReport: { byAdvertiser: Page<AdvertiserSpend> } }) => data.spendReport.byAdvertiser,
    Number(top ?? Infinity),
  );
  // Welfare would tell an advertiser about her rivals.
  const { welfareReport = null } =
    viewer.role === 'ADVERTISER' ? {} : await client.request<{ welfareReport: WelfareReport }>(WELFARE, { from, to });

  const { currency } = viewer.tenant;
  if (json) return printJson({ currency, welfare: welfareReport, spend: { ...spendReport, byAdvertiser } });
  if (welfareReport) {
    console.log(`Welfare by mechanism, in ${currency}`);
    printWelfare(welfareReport);
    console.log();
  }
  console.log(`Spend against allowance, in ${currency}`);
  printSpend(spendReport, byAdvertiser);
}
