-- Citus finds a tenant's shard only by a bare equality.
CREATE OR REPLACE FUNCTION same_tenant(a uuid, b uuid) RETURNS boolean LANGUAGE sql IMMUTABLE PARALLEL SAFE AS $$
  SELECT a = b
$$;
