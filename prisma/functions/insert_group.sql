-- The rows of a group, for record_group. prisma/citus/ has another form of this: keep the two in step.
CREATE OR REPLACE FUNCTION insert_group(
  tenant uuid, new_snapshots snapshots[], new_offers offers[], new_paces paces[], new_auctions auctions[],
  new_entries ledger_entries[], new_clicks clicks[], new_charges shopper_charges[]
) RETURNS boolean LANGUAGE plpgsql AS $$
BEGIN
  IF cardinality(new_snapshots) > 0 THEN
    INSERT INTO snapshots SELECT * FROM unnest(new_snapshots) ON CONFLICT DO NOTHING;
  END IF;
  IF cardinality(new_offers) > 0 THEN
    INSERT INTO offers SELECT * FROM unnest(new_offers);
  END IF;
  IF cardinality(new_paces) > 0 THEN
    INSERT INTO paces SELECT * FROM unnest(new_paces);
  END IF;
  IF cardinality(new_auctions) > 0 THEN
    INSERT INTO auctions SELECT * FROM unnest(new_auctions);
  END IF;
  IF cardinality(new_entries) > 0 THEN
    INSERT INTO ledger_entries SELECT * FROM unnest(new_entries);
  END IF;
  IF cardinality(new_clicks) > 0 THEN
    INSERT INTO clicks SELECT * FROM unnest(new_clicks);
  END IF;
  IF cardinality(new_charges) > 0 THEN
    INSERT INTO shopper_charges SELECT * FROM unnest(new_charges);
  END IF;
  RETURN true;
END
$$;
