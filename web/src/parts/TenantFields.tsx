import { ALLOWANCE_MODES } from '../format/labels';
import type { Tenant } from '../generated/graphql';
import { SelectField, TextField } from '../ui/fields';

/** The settings of a tenant that can change later. */
export function TenantFields({ tenant }: { tenant?: Pick<Tenant, 'name' | 'allowanceMode'> }) {
  return (
    <>
      <TextField name="name" label="Name" required defaultValue={tenant?.name} />
      <SelectField
        name="allowanceMode"
        label="Allowances"
        options={ALLOWANCE_MODES}
        defaultValue={tenant?.allowanceMode}
        hint="The public-allowance mechanisms need public ones."
      />
    </>
  );
}
