import { Link } from 'react-router';
import { useApi } from '../../api/hooks';
import { count } from '../../format/numbers';
import { useFormat } from '../../format/useFormat';
import { graphql } from '../../generated';
import { DialogButton } from '../../ui/Dialog';
import { Page } from '../../ui/Page';
import { PagedTable } from '../../ui/PagedTable';
import { usePage } from '../../ui/Pager';
import { TenantForm } from './TenantForm';
import { TenantStatus } from './TenantStatus';

const TENANTS = graphql(`
  query Tenants($first: Int, $after: String) {
    tenants(first: $first, after: $after) {
      nodes {
        id
        name
        currency
        timeZone
        suspended
        requestsPerSecond
        createdAt
      }
      pageInfo {
        ...Paging
      }
    }
  }
`);

export default function TenantsPage() {
  const { date } = useFormat();
  const newTenant = (
    <DialogButton className="primary" title="New tenant">
      {(close) => <TenantForm onDone={close} />}
    </DialogButton>
  );
  return (
    <Page
      title="Tenants"
      lead="Each is a marketplace or search site, with its own advertisers, money and history."
      actions={newTenant}
    >
      <PagedTable
        label="Tenants"
        query={useApi(TENANTS, usePage())}
        list={(data) => data.tenants}
        empty="There are no tenants yet. Create the first."
        columns={[
          {
            label: 'Tenant',
            cell: ({ id, name, createdAt }) => (
              <>
                <Link to={id}>{name}</Link> <span className="hint">since {date(createdAt)}</span>
              </>
            ),
          },
          { label: 'Time zone', kind: 'prose', cell: (tenant) => tenant.timeZone },
          { label: 'Currency', cell: (tenant) => tenant.currency },
          { label: 'Status', cell: (tenant) => <TenantStatus suspended={tenant.suspended} /> },
          {
            label: 'Rate limit',
            kind: 'number',
            cell: ({ requestsPerSecond }) => (requestsPerSecond ? `${count(requestsPerSecond)} a second` : 'None'),
          },
        ]}
      />
    </Page>
  );
}
