#!/usr/bin/env node
import { readFileSync } from 'node:fs';
import { Command, InvalidArgumentError, Option } from 'commander';
import { packagePath } from '../core/package-root.js';
import { MECHANISM_NAMES } from '../mechanisms/index.js';
import type { ArchiveOptions } from './archive.js';
import type { ExportOptions } from './export.js';
import type { ImportOptions } from './import.js';
import type { ImportProductsOptions } from './import-products.js';
import type { ReportOptions } from './report.js';
import type { RunOptions } from './run.js';
import type { VerifyOptions } from './verify.js';

const { version } = JSON.parse(readFileSync(packagePath('package.json'), 'utf8')) as { version: string };

const program = new Command('candor')
  .description('Sponsored-search auctions in which the true value is the best bid.')
  .version(version)
  .showHelpAfterError('Add --help to see the options.');

/** A command that calls a running server. */
const clientCommand = (usage: string, description: string) =>
  program
    .command(usage)
    .description(description)
    .addOption(new Option('--url <url>', "the server's address").env('CANDOR_URL').default('http://127.0.0.1:4000'))
    .addOption(new Option('--key <key>', "a tenant's key").env('CANDOR_KEY'));

const withRange = (command: Command) =>
  command
    .option('--from <day>', "the first day, as 2026-03-08, in the tenant's zone")
    .option('--to <day>', 'the last day, included');

const choice = (flags: string, description: string, choices: readonly string[]) =>
  new Option(flags, description).choices(choices);

function wholeNumber(text: string): number {
  if (!/^\d{1,9}$/.test(text)) throw new InvalidArgumentError('Give a whole number.');
  return Number(text);
}

const importCommand = (usage: string, description: string) =>
  clientCommand(usage, description)
    .option('--dry-run', 'show what would happen, and store nothing')
    .addOption(choice('--decimal-mark <mark>', 'how to read a number such as 1,250', ['POINT', 'COMMA']))
    .option('--encoding <name>', 'the text encoding, such as windows-1250')
    .option('--sheet <name>', "the workbook's sheet")
    .option('--json', 'print the result as JSON');

// Each command's code is loaded only when it runs: the server's takes a second, which `--help` should not.

program
  .command('serve')
  .description('Start the server. Its settings come from the environment.')
  .option('--demo', 'add a demo tenant with a month of auctions, once, and print its links and keys')
  .addHelpText(
    'after',
    `
Environment (docs/operating.md has the rest):
  PORT                 default 4000
  HOST                 default 127.0.0.1
  DATABASE_URL         an outside PostgreSQL; without it, an embedded one is started
  CANDOR_DATA_DIR      the embedded database's folder, default ./.candor
  CANDOR_OPERATOR_KEY  the operator's key; without it, one is made and printed at the first start`,
  )
  .action(async (options: { demo?: boolean }) => (await import('./serve.js')).serve(options));

importCommand('import <file>', 'Import bids from a CSV, TSV or xlsx file, whole or not at all.')
  .option('--advertiser <name>', 'whose bids they are (a name or an id), for a file with no advertiser column')
  .option('--campaigns', "make and update the file's campaigns; by default only for Candor's own export")
  .option('--no-campaigns', "put all of an advertiser's bids in her default campaign")
  .option('--advertiser-column <column>', "that column's header, or its position from 1")
  .option('--keyword-column <column>', 'likewise')
  .option('--bid-column <column>', 'likewise')
  .addOption(choice('--default-match-type <type>', 'for keywords that state none', ['EXACT', 'PHRASE', 'BROAD']))
  .addOption(
    choice('--allowance-period <period>', 'for allowances that state none', ['AUCTION', 'DAY', 'MONTH', 'LIFETIME']),
  )
  .addOption(choice('--budget-period <period>', 'for budgets that state none', ['DAY', 'MONTH', 'LIFETIME']))
  .action(async (file: string, options: ImportOptions) => (await import('./import.js')).importFile(file, options));

importCommand('import-products <file>', "Import a product feed or a shop's export, of any size.")
  .option('--advertiser <name>', 'whose products they are (a name or an id), where the feed names no seller')
  .option('--full-sync', "withdraw the products that the feed lacks; with --advertiser, only that seller's")
  .option('--allow-withdrawals <count>', 'go ahead with up to so many, even if that is an unusual share', wholeNumber)
  .option('--skip-bad-rows', 'store the other rows; without this, a bad row stores nothing')
  .option('--id-column <column>', "that column's header, its position from 1, or in XML its element")
  .option('--seller-column <column>', 'likewise')
  .option('--price-column <column>', 'likewise')
  .option('--stock-column <column>', 'likewise')
  .action(async (file: string, options: ImportProductsOptions) =>
    (await import('./import-products.js')).importFeed(file, options),
  );

clientCommand('run <file>', 'Run and bill an auction for each line of a file of queries.')
  .option('--slot-set <name>', 'the slot set (a name or an id); needed if there are several')
  .addOption(choice('--mechanism <name>', "another mechanism than the slot set's (admins only)", MECHANISM_NAMES))
  .option('--run-id <id>', 'the id of a run that broke off: lines that were billed are not billed again')
  .option('--encoding <name>', 'the text encoding of a file that is neither UTF-8 nor marked as UTF-16')
  .option('--json', 'print the result as JSON')
  .action(async (file: string, options: RunOptions) => (await import('./run.js')).runFile(file, options));

withRange(clientCommand('report', 'Print welfare by mechanism, and spend against allowance.'))
  .option('--advertiser <name>', "only this advertiser's spend (a name or an id)")
  .option('--top <count>', 'only the advertisers who spent the most')
  .option('--json', 'print JSON instead of tables')
  .action(async (options: ReportOptions) => (await import('./report.js')).report(options));

withRange(
  clientCommand(
    'export <what>',
    'Stream auctions, bids, ledger, product-bids, search-terms, spend, statement or welfare as CSV or JSON Lines.',
  ),
)
  .addOption(choice('--format <format>', 'by default that of the output file, or csv', ['csv', 'jsonl']))
  .option('-o, --output <file>', 'a file, which appears only once it is whole; by default standard output')
  .option(
    '--by <breakdown>',
    'spend: advertiser, campaign, keyword, product, hour, day or month; welfare: mechanism, slot-set, hour, day or month',
  )
  .option('--advertiser <name>', 'only this advertiser (a name or an id)')
  .option('--external-id <id>', "only the advertiser with this id of the site's own")
  .option('--with-external-ids', "add a column with the site's own id for each advertiser")
  .option('--slot-set <name>', 'only this slot set (a name or an id)')
  .addOption(choice('--mechanism <name>', 'only this mechanism', MECHANISM_NAMES))
  .option('--query <text>', 'only auctions of this query')
  .option('--query-contains <text>', 'only auctions whose query contains this')
  .option('--campaign-id <id>', 'only this campaign')
  .option('--search <text>', 'only bids or search terms that contain this')
  .addOption(choice('--status <status>', 'only bids of this status', ['ACTIVE', 'PAUSED', 'ARCHIVED']))
  .option('--month <month>', 'the month of a statement, such as 2026-03')
  .action(async (what: string, options: ExportOptions) => (await import('./export.js')).exportData(what, options));

program
  .command('archive <folder>')
  .description(
    'Write the days that tenants no longer keep to Parquet files in a folder, check the files, and delete those days. ' +
      'It opens the database itself, as verify does, and is safe to stop and to run beside a server.',
  )
  .option('--tenant <id>', 'only this tenant')
  .action(async (folder: string, options: ArchiveOptions) => (await import('./archive.js')).archive(folder, options));

withRange(program.command('verify'))
  .description(
    'Check balances and roll-ups against the ledger, and replay the auctions of a range (by default all). ' +
      'It opens the database itself, by DATABASE_URL or CANDOR_DATA_DIR, and exits with 1 if anything is wrong.',
  )
  .option('--tenant <id>', 'only this tenant')
  .action(async (options: VerifyOptions) => (await import('./verify.js')).verify(options));

program
  .command('distribute')
  .description('Shard the database by tenant over the workers of Citus. It opens the database itself, by DATABASE_URL.')
  .option('--shards <count>', "how many shards to make; by default Citus's citus.shard_count")
  .action(async (options: { shards?: string }) => (await import('./distribute.js')).distributeDatabase(options));

program
  .command('replace-operator-key')
  .description('Make a new operator key and revoke the old one. It opens the database itself, as verify does.')
  .action(async () => (await import('./replace-operator-key.js')).replaceKey());

// A reader such as `head` may leave early.
process.stdout.on('error', (error: NodeJS.ErrnoException) => process.exit(error.code === 'EPIPE' ? 0 : 1));

try {
  await program.parseAsync();
} catch (error) {
  const { printable } = await import('./output.js');
  for (const line of (error as Error).message.split('\n')) console.error(`candor: ${printable(line)}`);
  process.exitCode = 1;
}
