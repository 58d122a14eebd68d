-- The order of the dashboard's tables of products, for the rows without figures: see src/reports/tables/table-page.ts.
-- Each expression must stay as src/reports/tables/spend-tables.ts has it.
CREATE INDEX products_by_name ON products (tenant_id, lower(coalesce(title, product_id)), product_id COLLATE "C");

CREATE INDEX bids_on_products_by_name
  ON bids (tenant_id, advertiser_id, lower(coalesce(nullif(keyword, ''), product_id)), (id::text) COLLATE "C")
  INCLUDE (campaign_id, status) WHERE keyword = '';
