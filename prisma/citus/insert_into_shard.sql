CREATE OR REPLACE PROCEDURE insert_into_shard(target regclass, tenant uuid, new_rows anyarray, on_conflict text)
LANGUAGE plpgsql AS $$
BEGIN
  IF cardinality(new_rows) > 0 THEN
    EXECUTE format('INSERT INTO %s SELECT * FROM unnest($1) %s',
      shard_name(target, get_shard_id_for_distribution_column(target, tenant)), on_conflict) USING new_rows;
  END IF;
END
$$;
