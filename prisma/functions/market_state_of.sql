-- A text that changes whenever anything is changed in a tenant, in one round trip.
CREATE OR REPLACE FUNCTION market_state_of(tenant uuid) RETURNS text LANGUAGE plpgsql AS $$
DECLARE
  entered boolean := enter_tenant(tenant);
BEGIN
  RETURN (SELECT timeline() || ' ' || market_version FROM heads WHERE tenant_id = tenant);
END
$$;
