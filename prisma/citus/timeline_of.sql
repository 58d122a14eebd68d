-- Selected with the head, it is computed on the tenant's worker, wherever this runs.
CREATE OR REPLACE FUNCTION timeline_of(tenant uuid) RETURNS text LANGUAGE plpgsql STABLE AS $$
BEGIN
  RETURN (SELECT timeline() FROM heads WHERE tenant_id = tenant);
END
$$;
