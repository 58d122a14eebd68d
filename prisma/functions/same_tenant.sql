-- A tenant filter that no index serves, which keeps the planner on an index that does not start with the tenant.
-- It is inlined. prisma/citus/ has another form of this.
CREATE OR REPLACE FUNCTION same_tenant(a uuid, b uuid) RETURNS boolean LANGUAGE sql IMMUTABLE PARALLEL SAFE AS $$
  SELECT (a = b) IS TRUE
$$;
