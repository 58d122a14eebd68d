import { useApi } from '../../api/hooks';
import { BILLINGS, MECHANISMS } from '../../format/labels';
import { percent, rate } from '../../format/numbers';
import { useFormat } from '../../format/useFormat';
import { graphql } from '../../generated';
import { Card } from '../../ui/Page';
import { PagedTable } from '../../ui/PagedTable';
import { usePage } from '../../ui/Pager';

const VERSIONS = graphql(`
  query Versions($id: ID!, $first: Int, $after: String) {
    slotSet(id: $id) {
      versions(first: $first, after: $after) {
        nodes {
          version
          createdAt
          ctrs
          mechanism
          reservePrice
          epsilon
          beta
          billing
        }
        pageInfo {
          ...Paging
        }
      }
    }
    slotReport(slotSetId: $id) {
      version
      slot
      observedCtr
    }
  }
`);

export function Versions({ id }: { id: string }) {
  const { price, moment } = useFormat();
  const query = useApi(VERSIONS, { id, ...usePage(10) });
  const observed = (version: number, slot: number) =>
    query.data?.slotReport.find((line) => line.version === version && line.slot === slot)?.observedCtr;
  return (
    <Card
      title="Versions"
      lead="Each auction keeps the version that it ran with. Observed CTRs include the ads’ quality."
    >
      <PagedTable
        label="Versions"
        query={query}
        list={(data) => data.slotSet?.versions}
        empty="There are no more versions."
        columns={[
          {
            label: 'Version',
            cell: ({ version, createdAt }) => (
              <>
                Version {version} <span className="hint">{moment(createdAt)}</span>
              </>
            ),
          },
          {
            label: 'CTRs',
            kind: 'prose',
            cell: ({ ctrs, version }) => (
              <>
                {ctrs.map(rate).join(', ')}
                <span className="hint">
                  observed {ctrs.map((_, index) => percent(observed(version, index + 1))).join(', ')}
                </span>
              </>
            ),
          },
          {
            label: 'Mechanism',
            cell: ({ mechanism, epsilon, beta }) => (
              <>
                {MECHANISMS[mechanism]}{' '}
                <span className="hint">
                  epsilon {epsilon}, beta {beta}
                </span>
              </>
            ),
          },
          { label: 'Billing', cell: ({ billing }) => BILLINGS[billing] },
          { label: 'Reserve', kind: 'number', cell: ({ reservePrice }) => price(reservePrice) },
        ]}
      />
    </Card>
  );
}
