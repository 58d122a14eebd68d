-- The timeline of the server that holds a tenant. prisma/citus/ has another form of this.
CREATE OR REPLACE FUNCTION timeline_of(tenant uuid) RETURNS text LANGUAGE sql STABLE AS $$
  SELECT timeline()
$$;
