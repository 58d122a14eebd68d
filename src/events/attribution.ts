import { arrayOf, NOT_AS_COPY, raw, sql, type Sql, type Tx } from '../db/prisma.js';

/** A shopper's browser and a shop's server keep different times, so a click may seem this much later than its purchase. */
const CLOCK_TOLERANCE = raw(`interval '5 minutes'`);

/**
 * The click that the row `line` of a purchase goes to: the shopper's last on the product within the window, or failing
 * that, as halo, her last on another ad of its advertiser.
 */
export const itsClick = (tenantId: string) => sql`LATERAL (
  SELECT id, product_id <> line.product_id AS is_halo FROM clicks
  WHERE tenant_id = ${tenantId}::uuid AND shopper = line.shopper
    AND at BETWEEN line.at - line.window_days * interval '24 hours' AND line.at + ${CLOCK_TOLERANCE}
    AND (product_id = line.product_id OR advertiser_id = line.advertiser_id)
  ORDER BY is_halo, at > line.at, greatest(at - line.at, line.at - at), auction_number DESC, id LIMIT 1)`;

/** What some purchase lines add to the reports, by click. A purchase is one order for each bid that sold part of it. */
export const creditsOf = (tenantId: string, lines: Sql) => sql`
  SELECT purchase_id, day, hour, auction_number, seller AS advertiser_id, bid_id,
    (NOT is_halo AND line = min(line) FILTER (WHERE NOT is_halo) OVER (PARTITION BY purchase_id, bid_id))::int AS orders,
    CASE WHEN is_halo THEN 0 ELSE amount_micros END AS sales_micros,
    CASE WHEN is_halo THEN amount_micros ELSE 0 END AS halo_sales_micros
  FROM (${lines}) AS line, LATERAL (
    SELECT auction_number, advertiser_id AS seller, bid_id FROM clicks
    WHERE tenant_id = ${tenantId}::uuid AND id = line.click_id LIMIT 1
  ) AS click`;

/** The new purchases, and those of the same shoppers that the new clicks may have come before. */
const purchasesAffected = (tenantId: string, purchaseIds: readonly string[], clickIds: readonly string[]) => sql`
  SELECT unnest(${arrayOf(purchaseIds)}::uuid[]) AS id
  UNION
  SELECT purchase_id FROM unnest(${arrayOf(clickIds)}::uuid[]) AS click_id,
    LATERAL (SELECT shopper, at FROM clicks WHERE tenant_id = ${tenantId}::uuid AND id = click_id LIMIT 1) AS click,
    LATERAL (
      SELECT purchase_id FROM purchase_lines
      WHERE tenant_id = ${tenantId}::uuid AND shopper = click.shopper AND at >= click.at - ${CLOCK_TOLERANCE} OFFSET 0
    ) AS later`;

/**
 * Gives each line of the affected purchases its click, and appends what that changes to `attributions`. Reports sum
 * that table, so a click that arrives late moves a sale by a row that takes it back and a row that gives it anew.
 */
export async function attribute(tx: Tx, tenantId: string, purchaseIds: readonly string[], clickIds: readonly string[]) {
  const linesAs = (click: string) =>
    creditsOf(tenantId, sql`SELECT purchase_id, line, day, hour, amount_micros, ${raw(click)} FROM lines`);
  await tx.$executeRaw`
    WITH lines AS MATERIALIZED (
      SELECT line.*, best.id AS new_click_id, coalesce(best.is_halo, false) AS new_is_halo
      FROM (${purchasesAffected(tenantId, purchaseIds, clickIds)}) AS affected
      CROSS JOIN LATERAL (
        SELECT * FROM purchase_lines WHERE tenant_id = ${tenantId}::uuid AND purchase_id = affected.id OFFSET 0
      ) AS line
      LEFT JOIN ${itsClick(tenantId)} AS best ON true),
    moved AS (
      UPDATE purchase_lines AS stored SET click_id = new_click_id, is_halo = new_is_halo FROM lines
      WHERE stored.tenant_id = ${tenantId}::uuid AND (stored.purchase_id, stored.line) = (lines.purchase_id, lines.line)
        AND stored.purchase_id = ANY(ARRAY(SELECT purchase_id FROM lines)) AND new_click_id IS DISTINCT FROM lines.click_id),
    differences AS (
      SELECT day, hour, auction_number, advertiser_id, bid_id, sum(sign * orders) AS orders,
        sum(sign * sales_micros) AS sales_micros, sum(sign * halo_sales_micros) AS halo_sales_micros
      FROM (
        SELECT *, -1 AS sign FROM (${linesAs('click_id, is_halo')}) AS before
        UNION ALL
        SELECT *, 1 FROM (${linesAs('new_click_id AS click_id, new_is_halo AS is_halo')}) AS after
      ) AS credits GROUP BY purchase_id, day, hour, auction_number, advertiser_id, bid_id),
    appended AS (
      INSERT INTO attributions (tenant_id, number, day, hour, auction_number, advertiser_id, bid_id, orders, sales_micros, halo_sales_micros)
      SELECT tenant_id, attribution_count + row_number() OVER (), differences.*
      FROM differences, heads WHERE tenant_id = ${tenantId}::uuid AND (orders, sales_micros, halo_sales_micros) <> (0, 0, 0)
      ${NOT_AS_COPY})
    UPDATE heads SET attribution_count = attribution_count + (SELECT count(*) FROM appended)
    WHERE tenant_id = ${tenantId}::uuid AND EXISTS (TABLE appended)`;
}
