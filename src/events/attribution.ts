import { arrayOf, empty, jsonOf, lookUp, NOT_AS_COPY, raw, sql, type Sql, type Tx } from '../db/prisma.js';
import type { Click } from './events.js';

/** A shopper's browser and a shop's server keep different times, so a click may seem this much later than its purchase. */
const CLOCK_TOLERANCE_MS = 5 * 60_000;
const CLOCK_TOLERANCE = raw(`interval '${CLOCK_TOLERANCE_MS} ms'`);

/**
 * A purchase looks at this many of its shopper's clicks, and a late click at this many of her purchase lines. No person
 * has more, but an id such as `guest` does. prisma/functions/event_facts.sql has this too.
 */
export const MOST_LOOKED_AT = 100;
/** The late clicks that browsers report in one group share this many lines. */
const MOST_LINES_FOR_BROWSERS = 1000;

/** A click that may have come before purchases that are stored already. */
export interface LateClick {
  shopper: string;
  purchasesFrom: Date;
  isFromBrowser: boolean;
}

/** Whatever the clocks say, nothing is bought through an ad before its auction. */
export const earliestPurchaseFor = ({ at, claim }: Click) =>
  new Date(Math.max(at.getTime() - CLOCK_TOLERANCE_MS, claim.ranAtMs));

/** These take the row `line` of a purchase. */
export const WINDOW_START = sql`line.at - line.window_days * interval '24 hours'`;
export const WINDOW_END = sql`line.at + ${CLOCK_TOLERANCE}`;
export const isAfterItsAuction = (tenantId: string) =>
  sql`line.at >= (SELECT at FROM auctions WHERE tenant_id = ${tenantId}::uuid AND number = click.auction_number)`;

/**
 * The click that the row `line` of a purchase goes to: the shopper's last on the product or one of its variants within
 * the window, or failing that, as halo, her last on another ad. Either way the ad is of the product's seller.
 */
export function itsClick(tenantId: string): Sql {
  const hers = sql`SELECT * FROM clicks WHERE same_tenant(tenant_id, ${tenantId}::uuid) AND shopper = line.shopper`;
  const most = raw(`LIMIT ${MOST_LOOKED_AT}`);
  return sql`LATERAL (
    SELECT id, is_from_browser,
      product_id <> line.product_id AND coalesce(group_id, product_id) <> coalesce(line.group_id, line.product_id) AS is_halo
    FROM (
      (${hers} AND at BETWEEN ${WINDOW_START} AND line.at ORDER BY at DESC ${most})
      UNION ALL
      (${hers} AND at > line.at AND at <= ${WINDOW_END} ORDER BY at ${most})
    ) AS click
    WHERE advertiser_id = line.advertiser_id AND NOT line.is_cancelled AND (at <= line.at OR ${isAfterItsAuction(tenantId)})
    ORDER BY is_halo, at > line.at, greatest(at - line.at, line.at - at), auction_number DESC, id LIMIT 1)`;
}

/** What some purchase lines add to the reports, by click. A purchase is one order for each bid that sold part of it. */
export const creditsOf = (tenantId: string, lines: Sql) => sql`
  SELECT purchase_id, day, hour, auction_number, seller AS advertiser_id, bid_id,
    (NOT is_halo AND line = min(line) FILTER (WHERE NOT is_halo) OVER (PARTITION BY purchase_id, bid_id))::int AS orders,
    CASE WHEN is_halo THEN 0 ELSE amount_micros - returned_micros END AS sales_micros,
    CASE WHEN is_halo THEN amount_micros - returned_micros ELSE 0 END AS halo_sales_micros
  FROM (${lines}) AS line, LATERAL (
    SELECT auction_number, advertiser_id AS seller, bid_id FROM clicks
    WHERE tenant_id = ${tenantId}::uuid AND id = line.click_id LIMIT 1
  ) AS click`;

/** The purchases that stand whole among the first lines after each click. */
function purchasesAfter(tenantId: string, clicks: readonly LateClick[]): Sql {
  const browsersShare = Math.ceil(MOST_LINES_FOR_BROWSERS / clicks.filter((click) => click.isFromBrowser).length);
  const rows = clicks.map((click) => ({
    ...click,
    most: Math.min(MOST_LOOKED_AT, click.isFromBrowser ? browsersShare : Infinity),
  }));
  return sql`
    SELECT purchase_id
    FROM json_to_recordset(${jsonOf(rows)}::json) AS click (shopper uuid, "purchasesFrom" timestamptz, most int), LATERAL (
      SELECT purchase_id, count(*) AS line_count FROM (
        SELECT purchase_id FROM purchase_lines
        WHERE same_tenant(tenant_id, ${tenantId}::uuid) AND shopper = click.shopper AND at >= "purchasesFrom" ORDER BY at LIMIT most
      ) AS lines GROUP BY purchase_id
    ) AS later
    WHERE NOT EXISTS (
      SELECT FROM purchase_lines
      WHERE tenant_id = ${tenantId}::uuid AND purchase_id = later.purchase_id AND line = line_count + 1 OFFSET 0)`;
}

/** Gives each line of some purchases, and of those that the clicks bear on, its click. */
export async function attribute(
  tx: Tx,
  tenantId: string,
  purchaseIds: readonly string[],
  clicks: readonly LateClick[],
) {
  // Each limit must be met by walking an index, also where the planner expects a shopper to have next to no rows.
  await tx.$executeRaw`SET LOCAL enable_sort = off`;
  const lines = sql`
    SELECT line.*, best.id AS new_click_id, coalesce(best.is_halo, false) AS new_is_halo, returned_micros AS new_returned_micros
    FROM (SELECT unnest(${arrayOf(purchaseIds)}::uuid[]) AS id UNION ${purchasesAfter(tenantId, clicks)}) AS affected
    CROSS JOIN LATERAL (
      SELECT * FROM purchase_lines WHERE tenant_id = ${tenantId}::uuid AND purchase_id = affected.id OFFSET 0
    ) AS line
    LEFT JOIN ${itsClick(tenantId)} AS best ON true`;
  await revise(tx, tenantId, lines, sql`new_click_id IS DISTINCT FROM lines.click_id`);
}

interface ReturnedLine {
  purchaseId: string;
  line: number;
  returnedMillionths: bigint;
  returnedMicros: bigint;
  isCancelled: boolean;
  returnIds: string[] | null;
}

/** Takes all the lines of some purchases. Each keeps its click, even if its shopper is forgotten, unless nothing is left of it. */
export async function takeBack(tx: Tx, tenantId: string, returned: readonly ReturnedLine[]) {
  const lines = sql`
    SELECT stored.*, CASE WHEN NOT "isCancelled" THEN click_id END AS new_click_id, is_halo AND NOT "isCancelled" AS new_is_halo,
      "returnedMicros" AS new_returned_micros, "returnedMillionths", "isCancelled", "returnIds"
    FROM json_to_recordset(${jsonOf(returned)}::json) AS returned ("purchaseId" uuid, line smallint,
      "returnedMillionths" bigint, "returnedMicros" bigint, "isCancelled" boolean, "returnIds" uuid[]),
      ${lookUp('purchase_lines', tenantId, 'purchase_id = "purchaseId" AND line = returned.line')} AS stored`;
  const alsoSet = sql`, returned_millionths = "returnedMillionths", return_ids = "returnIds",
    is_cancelled = stored.is_cancelled OR "isCancelled"`;
  await revise(tx, tenantId, lines, sql`true`, alsoSet);
}

/**
 * Stores some purchases' new clicks and returns, and appends what that changes to `attributions`. Reports sum that table,
 * so a click that arrives late moves a sale by a row that takes it back and a row that gives it anew.
 */
async function revise(tx: Tx, tenantId: string, lines: Sql, hasChanged: Sql, alsoSet = empty) {
  const linesAs = (columns: string) =>
    creditsOf(tenantId, sql`SELECT purchase_id, line, day, hour, amount_micros, ${raw(columns)} FROM lines`);
  await tx.$executeRaw`
    WITH lines AS MATERIALIZED (${lines}),
    moved AS (
      UPDATE purchase_lines AS stored
      SET click_id = new_click_id, is_halo = new_is_halo, returned_micros = new_returned_micros ${alsoSet} FROM lines
      WHERE stored.tenant_id = ${tenantId}::uuid AND (stored.purchase_id, stored.line) = (lines.purchase_id, lines.line)
        AND stored.purchase_id = ANY(ARRAY(SELECT purchase_id FROM lines)) AND ${hasChanged}),
    differences AS (
      SELECT day, hour, auction_number, advertiser_id, bid_id, sum(sign * orders) AS orders,
        sum(sign * sales_micros) AS sales_micros, sum(sign * halo_sales_micros) AS halo_sales_micros
      FROM (
        SELECT *, -1 AS sign FROM (${linesAs('click_id, is_halo, returned_micros')}) AS before
        UNION ALL
        SELECT *, 1 FROM (${linesAs('new_click_id AS click_id, new_is_halo AS is_halo, new_returned_micros AS returned_micros')}) AS after
      ) AS credits GROUP BY purchase_id, day, hour, auction_number, advertiser_id, bid_id),
    appended AS (
      INSERT INTO attributions (tenant_id, number, day, hour, auction_number, advertiser_id, bid_id, orders, sales_micros, halo_sales_micros)
      SELECT tenant_id, attribution_count + row_number() OVER (), differences.*
      FROM differences, heads WHERE tenant_id = ${tenantId}::uuid AND (orders, sales_micros, halo_sales_micros) <> (0, 0, 0)
      ${NOT_AS_COPY})
    UPDATE heads SET attribution_count = attribution_count + (SELECT count(*) FROM appended)
    WHERE tenant_id = ${tenantId}::uuid AND EXISTS (TABLE appended)`;
}
