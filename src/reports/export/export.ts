import { auctionFilter } from '../../auctions/selection.js';
import { bidFilter } from '../../bids/bid-filter.js';
import { ledgerFilter } from '../../billing/ledger.js';
import { badInput, CandorError } from '../../core/errors.js';
import type { Role } from '../../db/prisma.js';
import { type Caller, forbidden } from '../../tenants/caller.js';
import { termFilter } from '../search-terms.js';
import { spendFilter } from '../spend-report.js';
import { welfareFilter } from '../welfare-report.js';
import { bidsTable, productBidsTable } from './bids-table.js';
import { externalIdParameters, openWithExternalIds } from './external-ids.js';
import { FORMATS } from './formats.js';
import { auctionsTable, ledgerTable } from './history-tables.js';
import { openSearchTerms, openSpend, openWelfare } from './report-tables.js';
import { statementFilter, statementTable } from './statement-table.js';
import type { Table } from './table.js';

interface Export {
  roles: Role[];
  parameters: string[];
  open(this: void, caller: Caller, parameters: object): Promise<Table>;
}

const STAFF: Role[] = ['ADMIN', 'ANALYST'];

const EXPORTS: Record<string, Export> = {
  auctions: { roles: STAFF, parameters: Object.keys(auctionFilter.shape), open: auctionsTable },
  bids: { roles: [...STAFF, 'ADVERTISER'], parameters: Object.keys(bidFilter.shape), open: bidsTable },
  ledger: { roles: [...STAFF, 'ADVERTISER'], parameters: Object.keys(ledgerFilter.shape), open: ledgerTable },
  'product-bids': { roles: [...STAFF, 'ADVERTISER'], parameters: Object.keys(bidFilter.shape), open: productBidsTable },
  'search-terms': {
    roles: [...STAFF, 'ADVERTISER'],
    parameters: Object.keys(termFilter.shape),
    open: openSearchTerms,
  },
  spend: { roles: [...STAFF, 'ADVERTISER'], parameters: [...Object.keys(spendFilter.shape), 'by'], open: openSpend },
  statement: { roles: [...STAFF, 'ADVERTISER'], parameters: Object.keys(statementFilter.shape), open: statementTable },
  welfare: { roles: STAFF, parameters: [...Object.keys(welfareFilter.shape), 'by'], open: openWelfare },
};

const FILE_NAME = new RegExp(`^(${Object.keys(EXPORTS).join('|')})\\.(${Object.keys(FORMATS).join('|')})$`);

/** Checks a request for a file such as "ledger.csv". Whatever is refused is refused before the first byte. */
export async function openExport(caller: Caller, fileName: string, parameters: object) {
  const [, name, extension] = FILE_NAME.exec(fileName) ?? [];
  const wanted = name && EXPORTS[name];
  if (!wanted) {
    throw new CandorError('NOT_FOUND', `The exports are ${Object.keys(EXPORTS).join(', ')}, each as .csv or .jsonl.`);
  }
  if (!wanted.roles.includes(caller.role)) throw forbidden(`The role ${caller.role} may not export ${name}.`);
  const known = [...wanted.parameters];
  if (known.includes('advertiserId')) known.push(...Object.keys(externalIdParameters.shape));
  // A misspelt filter would otherwise export everything.
  const unknown = Object.keys(parameters).find((parameter) => !known.includes(parameter));
  if (unknown !== undefined) throw badInput([unknown], `This export takes only ${known.join(', ')}.`);

  const format = FORMATS[extension as keyof typeof FORMATS];
  return {
    contentType: format.contentType,
    text: format.write(await openWithExternalIds(caller, parameters, wanted.open)),
  };
}
