-- Whether the past is as src/serving/guess-past.ts took it to be. Events that are stored already are left to the
-- unique indexes. An hour takes in both the time in which a click is a repeat, and the tolerance for clocks.
CREATE OR REPLACE FUNCTION guesses_hold(tenant uuid, guesses guess[], new_clicks clicks[])
RETURNS boolean LANGUAGE plpgsql SET enable_sort = off AS $$
BEGIN
  -- A plan that was made for empty tables is kept as they fill. OFFSET keeps each a look-up, and ORDER BY picks its index.
  PERFORM FROM (SELECT DISTINCT * FROM unnest(guesses)) AS guess
  WHERE ran_at_ms IS DISTINCT FROM (SELECT 1000 * extract(epoch FROM at) FROM auctions WHERE tenant_id = tenant AND number = guess.auction_number)
    OR viewed_slot IS NOT NULL AND NOT EXISTS (
      SELECT FROM ledger_entries WHERE tenant_id = tenant AND kind <> 'IMPRESSION' AND kind <> 'CREDIT'
        AND auction_number = guess.auction_number AND slot = viewed_slot AND kind <> 'CLICK' OFFSET 0);
  IF FOUND OR cardinality(new_clicks) = 0 THEN
    RETURN NOT FOUND;
  END IF;

  PERFORM FROM unnest(new_clicks) AS click
  WHERE click.is_billed AND EXISTS (
      SELECT FROM clicks WHERE same_tenant(tenant_id, tenant) AND shopper = click.shopper AND is_billed
        AND at BETWEEN click.at - interval '1 hour' AND click.at + interval '1 hour'
        AND product_id = click.product_id AND (product_id <> '' OR bid_id = click.bid_id) ORDER BY at OFFSET 0)
    OR EXISTS (
      SELECT FROM purchase_lines WHERE same_tenant(tenant_id, tenant) AND shopper = click.shopper
        AND at >= click.at - interval '1 hour' ORDER BY at OFFSET 0);
  RETURN NOT FOUND;
END
$$;
