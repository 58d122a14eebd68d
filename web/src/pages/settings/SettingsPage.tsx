import { useAction } from '../../api/hooks';
import { graphql } from '../../generated';
import { settingsIn, TenantFields } from '../../parts/TenantFields';
import { useTenant } from '../../session/session';
import { Facts } from '../../ui/Figures';
import { Form, type FormValue } from '../../ui/Form';
import { Page } from '../../ui/Page';
import { SelectField, TextField } from '../../ui/fields';

const UPDATE_TENANT = graphql(`
  mutation UpdateTenant($input: UpdateTenantInput!) {
    updateTenant(input: $input) {
      id
    }
  }
`);

const SEARCH_TERMS = { kept: 'Stay in the reports', archived: 'Leave with their day' };

const retentionIn = (value: FormValue) => ({
  retentionDays: value('retentionDays') ? Number(value('retentionDays')) : null,
  keepsSearchTerms: value('searchTerms') === 'kept',
});

export default function SettingsPage() {
  const tenant = useTenant();
  const action = useAction(UPDATE_TENANT);
  const save = (value: FormValue) => action.mutate({ input: { ...settingsIn(value), ...retentionIn(value) } });
  return (
    <Page title="Settings" lead="The currency and the time zone were fixed when the tenant was created.">
      <Form className="card narrow" action={action} onSubmit={save} submitLabel="Save" doneLabel="Saved">
        <Facts facts={{ Currency: tenant.currency, 'Time zone': tenant.timeZone }} />
        <TenantFields tenant={tenant} />
        <TextField
          name="retentionDays"
          label="Days of detail to keep"
          type="number"
          min={1}
          max={36_500}
          placeholder="For ever"
          defaultValue={tenant.retentionDays ?? ''}
          hint="Older auctions and charges move to the operator’s files, and can no longer be opened or credited. Reports and statements stay as they are."
        />
        <SelectField
          name="searchTerms"
          label="Search terms of archived days"
          options={SEARCH_TERMS}
          defaultValue={tenant.keepsSearchTerms ? 'kept' : 'archived'}
          hint="They hold what shoppers typed. Once they have left, they cannot be brought back."
        />
      </Form>
    </Page>
  );
}
