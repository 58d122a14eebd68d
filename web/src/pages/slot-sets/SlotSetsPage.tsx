import { Link } from 'react-router';
import { useApi } from '../../api/hooks';
import { StatusFilter } from '../../filters/pickers';
import { useFilters } from '../../filters/useFilters';
import { BILLINGS, MECHANISMS, oneOf, STATUSES } from '../../format/labels';
import { plural, rate } from '../../format/numbers';
import { useFormat } from '../../format/useFormat';
import { graphql } from '../../generated';
import { TruthBadge } from '../../parts/Guarantee';
import { Page } from '../../ui/Page';
import { PagedTable } from '../../ui/PagedTable';
import { usePage } from '../../ui/Pager';
import { StatusBadge } from '../../ui/Status';

const SLOT_SETS = graphql(`
  query SlotSets($status: Status, $first: Int, $after: String) {
    slotSets(status: $status, first: $first, after: $after) {
      nodes {
        id
        status
        version
        ...SlotSettings
      }
      pageInfo {
        ...Paging
      }
    }
  }
`);

export default function SlotSetsPage() {
  const { price } = useFormat();
  const query = useApi(SLOT_SETS, { status: oneOf(STATUSES, useFilters().get('status')), ...usePage() });
  return (
    <Page
      title="Slot sets"
      lead="The ad slots of each place on your site, and the rules for selling them."
      actions={
        <Link className="button primary" to="new">
          New slot set
        </Link>
      }
    >
      <div className="filters">
        <StatusFilter />
      </div>
      <PagedTable
        label="Slot sets"
        query={query}
        list={(data) => data.slotSets}
        empty="No slot set fits. An auction needs one."
        columns={[
          {
            label: 'Slot set',
            cell: ({ id, name, version }) => (
              <>
                <Link to={id}>{name}</Link> <span className="hint">Version {version}</span>
              </>
            ),
          },
          {
            label: 'Slots',
            kind: 'prose',
            cell: ({ ctrs }) => (
              <>
                {plural(ctrs.length, 'slot')}{' '}
                <span className="hint">
                  {ctrs.slice(0, 6).map(rate).join(', ')}
                  {ctrs.length > 6 && ', …'}
                </span>
              </>
            ),
          },
          {
            label: 'Mechanism',
            kind: 'prose',
            cell: ({ mechanism }) => (
              <>
                {MECHANISMS[mechanism]} <TruthBadge mechanism={mechanism} />
              </>
            ),
          },
          { label: 'Status', cell: ({ status }) => <StatusBadge status={status} /> },
          { label: 'Billing', cell: ({ billing }) => BILLINGS[billing] },
          { label: 'Reserve', kind: 'number', cell: ({ reservePrice }) => price(reservePrice) },
        ]}
      />
    </Page>
  );
}
