-- Where the shard is on this server, this names it. Through Citus the insert would become a COPY, which there skips
-- row-level security, and waits for the move of any shard. enter_tenant keeps this tenant's from moving.
CREATE OR REPLACE PROCEDURE insert_rows(target regclass, tenant uuid, is_here boolean, new_rows anyarray, on_conflict text)
LANGUAGE plpgsql AS $$
BEGIN
  IF cardinality(new_rows) = 0 THEN
    RETURN;
  ELSIF is_here THEN
    EXECUTE format('INSERT INTO %s SELECT * FROM unnest($1) %s',
      shard_name(target, get_shard_id_for_distribution_column(target, tenant)), on_conflict) USING new_rows;
  ELSE
    -- Either clause keeps it from becoming a COPY. With both, Citus miscounts the rows once one conflicts, and the call fails.
    EXECUTE format('INSERT INTO %s SELECT * FROM unnest($1) %s', target, coalesce(nullif(on_conflict, ''), 'RETURNING NULL'))
      USING new_rows;
  END IF;
END
$$;
