import { useParams } from 'react-router';
import { useAction, useApi } from '../../api/hooks';
import { ALLOWANCE_MODES } from '../../format/labels';
import { graphql } from '../../generated';
import type { TenantQuery } from '../../generated/graphql';
import { Async } from '../../ui/Async';
import { Confirm } from '../../ui/Confirm';
import { TextField } from '../../ui/fields';
import { Facts } from '../../ui/Figures';
import { Form, type FormValue } from '../../ui/Form';
import { Card, NotFound, Page } from '../../ui/Page';
import { AdminKeys } from './AdminKeys';
import { TenantStatus } from './TenantStatus';

const TENANT = graphql(`
  query Tenant($id: ID!) {
    tenant(id: $id) {
      id
      name
      currency
      timeZone
      allowanceMode
      suspended
      requestsPerSecond
    }
  }
`);

const SUSPEND_TENANT = graphql(`
  mutation SuspendTenant($id: ID!) {
    tenant: suspendTenant(id: $id) {
      id
    }
  }
`);

const RESUME_TENANT = graphql(`
  mutation ResumeTenant($id: ID!) {
    tenant: resumeTenant(id: $id) {
      id
    }
  }
`);

const SET_RATE_LIMIT = graphql(`
  mutation SetRateLimit($input: SetRateLimitInput!) {
    setRateLimit(input: $input) {
      id
    }
  }
`);

const SUSPEND = {
  verb: 'Suspend',
  operation: SUSPEND_TENANT,
  children: 'All its keys are refused, and its auctions stop. Its data stays.',
};
const RESUME = { verb: 'Resume', operation: RESUME_TENANT, children: 'Its keys work again.' };

function Tenant({ tenant }: TenantQuery) {
  const rateLimit = useAction(SET_RATE_LIMIT);
  if (!tenant) return <NotFound thing="tenant" />;
  const { id, name, suspended } = tenant;

  function setRateLimit(value: FormValue) {
    const typed = value('requestsPerSecond');
    rateLimit.mutate({ input: { tenantId: id, requestsPerSecond: typed ? Number(typed) : null } });
  }

  return (
    <Page
      title={name}
      back={{ to: '..', label: 'Tenants' }}
      actions={<Confirm {...(suspended ? RESUME : SUSPEND)} subject={name} variables={{ id }} />}
    >
      <Facts
        facts={{
          Status: <TenantStatus suspended={suspended} />,
          Currency: tenant.currency,
          'Time zone': tenant.timeZone,
          Allowances: ALLOWANCE_MODES[tenant.allowanceMode],
        }}
      />
      <AdminKeys tenantId={id} />
      <Card title="Rate limit">
        <Form className="stack narrow" action={rateLimit} onSubmit={setRateLimit} submitLabel="Save" doneLabel="Saved">
          <TextField
            name="requestsPerSecond"
            label="Requests a second"
            type="number"
            min={1}
            hint="On each node. Left empty, there is no limit."
            defaultValue={tenant.requestsPerSecond ?? ''}
          />
        </Form>
      </Card>
    </Page>
  );
}

export default function TenantPage() {
  const { id = '' } = useParams();
  return <Async query={useApi(TENANT, { id })}>{(data) => <Tenant {...data} />}</Async>;
}
