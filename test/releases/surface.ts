import { TABLES } from '../../src/archive/tables.js';
import * as mechanisms from '../../src/mechanisms/index.js';
import { SETTING_NAMES } from '../../src/server/settings.js';
import { candor } from '../support/server-process.js';

const EXPORTS = ['auctions', 'bids', 'ledger', 'product-bids', 'search-terms', 'spend', 'statement', 'welfare'];

/** The names that programs rely on, beside the schema. A later release may add to them. */
export async function publicNames(tenant) {
  const commands = [...(await candor(['--help'])).stdout.matchAll(/^ {2}([a-z][\w-]+) /gm)]
    .map(([, name]) => name)
    .filter((name) => name !== 'help');
  const names = [
    ...Object.keys(mechanisms).map((name) => `export ${name}`),
    ...SETTING_NAMES.map((name) => `setting ${name}`),
  ];
  for (const command of commands) {
    const { stdout } = await candor([command, '--help']);
    names.push(...[...stdout.matchAll(/^ {2}(?:-\w, )?(--[\w-]+)/gm)].map(([, flag]) => `candor ${command} ${flag}`));
  }
  for (const name of EXPORTS) {
    const [header] = (
      await (await tenant.get(`/export/${name}.csv${name === 'statement' ? '?month=2026-01' : ''}`)).text()
    ).split('\r\n');
    names.push(...header.split(',').map((column, index) => `${name}.csv column ${index + 1} ${column}`));
  }
  for (const [name, { columns }] of Object.entries(TABLES)) {
    names.push(...Object.keys(columns).map((column) => `${name}.parquet column ${column}`));
  }
  return names;
}

/** What a release's database must go on answering. */
export const QUESTION = `{
  spendReport {
    spend withinAllowance overAllowance writtenOff credited impressions clicks
    byAdvertiser { nodes { advertiser { name allowance { remaining } budget { remaining } } spend } }
    byKeyword { nodes { keyword spend } }
    byTime(interval: HOUR) { startsAt spend }
  }
  welfareReport { byMechanism { mechanism auctionCount welfare optimalWelfare revenue utility } }
  auctions(first: 22) { nodes { id mechanism winners { slot advertiser { name } ad { title } payment pricePerClick } } }
  auditTrail(first: 3) { nodes { actorName subject changes { field before after } } }
}`;

/** Likewise, for a tenant that has campaigns, funds, products and archived days. */
export const MARKET_QUESTION = `{
  viewer { tenant { retentionDays archivedThrough } }
  advertisers { nodes { name funds pace { bidFactor } } }
  campaigns { nodes { name budget { spent } pace { bidFactor } } }
  spendReport {
    spend credited views clicks orders sales haloSales
    byProduct { nodes { productId spend sales } }
    searchTerms(first: 10) { nodes { query impressions spend } }
  }
  auctions(first: 10) { nodes { id candidateCount winners { product { productId } payment viewed clicked } } }
}`;
