import { archivedCount, type Count } from '../billing/horizon.js';
import { lookUp, raw, sql, type Tx } from '../db/prisma.js';
import { type Check, type Fault, runChecks } from './check.js';
import { eventChecks } from './event-checks.js';
import { rollupChecks } from './rollup-checks.js';

const keptEntries = (tenantId: string) => sql`(
  SELECT * FROM ledger_entries WHERE tenant_id = ${tenantId}::uuid AND number > ${archivedCount(tenantId, 'entry_count')})`;

/** The rows are numbered from the horizon up to the head, and their times never go back. */
const numberingCheck = (tenantId: string, table: string, count: Count): Check => ({
  table,
  faults: sql`
    WITH head AS (SELECT ${archivedCount(tenantId, count)} AS archived, ${raw(count)} AS last FROM heads WHERE tenant_id = ${tenantId}::uuid),
    numbered AS (
      SELECT number, at FROM ${raw(table)} WHERE tenant_id = ${tenantId}::uuid AND number > (SELECT archived FROM head)
      UNION ALL SELECT last + 1, NULL FROM head),
    paired AS (
      SELECT number, at, lag(number, 1, archived) OVER ordered AS previous, lag(at) OVER ordered AS previous_at
      FROM numbered, head WINDOW ordered AS (ORDER BY number))
    SELECT 'number ' || CASE WHEN number > previous + 1 THEN previous + 1 ELSE number END AS row,
      CASE WHEN number > previous + 1 THEN 'it is missing'
        WHEN at < previous_at THEN 'it is dated before the one before it' ELSE 'it lies beyond the head' END AS problem
    FROM paired, head WHERE number > previous + 1 OR at < previous_at OR (number > last AND at IS NOT NULL)`,
});

/** Each entry is for a slot that its advertiser won, and an impression's stands where its auction says. */
const referenceCheck = (tenantId: string): Check => ({
  table: 'ledger_entries',
  faults: sql`
    SELECT 'number ' || entry.number AS row,
      format('it does not belong to the winner of slot %s in auction %s', entry.slot, entry.auction_number) AS problem
    FROM ${keptEntries(tenantId)} AS entry
    LEFT JOIN ${lookUp('auctions', tenantId, 'number = entry.auction_number')} AS auction ON true
    LEFT JOIN ${lookUp('bids', tenantId, 'id = entry.bid_id')} AS bid ON true,
    LATERAL array_position(auction.slots, entry.slot) AS place
    WHERE (
      auction.bid_ids[place] = entry.bid_id AND bid.advertiser_id = entry.advertiser_id
      AND (entry.kind = 'CREDIT' OR entry.balance_day = entry.day)
      AND (entry.kind <> 'IMPRESSION'
        OR (entry.number, entry.at, entry.hour, entry.day) = (auction.entry_count + place, auction.at, auction.hour, auction.day))
    ) IS NOT TRUE`,
});

const creditCheck = (tenantId: string): Check => ({
  table: 'ledger_entries',
  faults: sql`
    SELECT 'number ' || credit.number AS row,
      format('it credits more than entry %s charged that advertiser on that day', credit.credited_number) AS problem
    FROM (
      SELECT *, sum(amount_micros) OVER (PARTITION BY credited_number ORDER BY number) AS credited_so_far
      FROM ${keptEntries(tenantId)} AS entry WHERE credited_number IS NOT NULL
    ) AS credit
    LEFT JOIN ${lookUp('ledger_entries', tenantId, 'number = credit.credited_number')} AS charge
      ON (charge.advertiser_id, charge.day, charge.prepaid) = (credit.advertiser_id, credit.balance_day, credit.prepaid)
    WHERE coalesce(charge.amount_micros, 0) + credited_so_far < 0`,
});

/** An advertiser's funds are the sum of her top-ups and refunds, and she has never drawn more. */
const fundsCheck = (tenantId: string): Check => ({
  table: 'advertisers',
  faults: sql`
    SELECT 'id ' || id AS row,
      format('funded_micros is %s, her top-ups and refunds come to %s, and she has drawn %s', funded_micros, entered, drawn) AS problem
    FROM (
      SELECT id, max(funded) AS funded_micros, sum(entered) AS entered, sum(drawn) AS drawn FROM (
        SELECT id, funded_micros, 0, 0 FROM advertisers WHERE tenant_id = ${tenantId}::uuid
        UNION ALL SELECT advertiser_id, NULL, amount_micros, 0 FROM fund_entries WHERE tenant_id = ${tenantId}::uuid
        UNION ALL SELECT advertiser_id, NULL, 0, amount_micros FROM ${keptEntries(tenantId)} AS entry WHERE prepaid
        UNION ALL SELECT advertiser_id, NULL, 0, prepaid_micros FROM opening_balances
        WHERE tenant_id = ${tenantId}::uuid AND period = 'LIFETIME'
      ) AS parts (id, funded, entered, drawn) GROUP BY id
    ) AS funds WHERE funded_micros <> entered OR drawn > entered`,
});

/** Recomputes the balances and the roll-ups from the ledger and the history, and follows the ledger's references. */
export const queryBookFaults = (tx: Tx, tenantId: string): Promise<Fault[]> =>
  runChecks(tx, [
    numberingCheck(tenantId, 'auctions', 'auction_count'),
    numberingCheck(tenantId, 'ledger_entries', 'entry_count'),
    referenceCheck(tenantId),
    creditCheck(tenantId),
    fundsCheck(tenantId),
    ...eventChecks(tenantId),
    ...rollupChecks(tenantId),
  ]);
