import { Link, useNavigate } from 'react-router';
import { useApi, useWholeList } from '../../api/hooks';
import { StatusFilter } from '../../filters/pickers';
import { RangeFilter } from '../../filters/RangeFilter';
import { TypedFilter } from '../../filters/TypedFilter';
import { useFilters, useRange } from '../../filters/useFilters';
import { oneOf, STATUSES } from '../../format/labels';
import { count } from '../../format/numbers';
import { useFormat } from '../../format/useFormat';
import { graphql } from '../../generated';
import type { Allowance, Budget } from '../../generated/graphql';
import { describeLimit, isZero } from '../../parts/limits';
import { useSession } from '../../session/session';
import { Async } from '../../ui/Async';
import { DialogButton } from '../../ui/Dialog';
import { Export } from '../../ui/Export';
import { NameForm } from '../../ui/NameForm';
import { Badge, type Tone } from '../../ui/Notice';
import { Page } from '../../ui/Page';
import { PagedTable } from '../../ui/PagedTable';
import { usePage } from '../../ui/Pager';
import { StatusBadge } from '../../ui/Status';

const ADVERTISERS = graphql(`
  query Advertisers($search: String, $status: Status, $first: Int, $after: String) {
    advertisers(search: $search, status: $status, first: $first, after: $after) {
      nodes {
        id
        name
        status
        ...Limits
      }
      pageInfo {
        ...Paging
      }
    }
  }
`);

const ADVERTISER_SPEND = graphql(`
  query AdvertiserSpend($from: Date, $to: Date, $after: String) {
    spendReport(from: $from, to: $to) {
      byAdvertiser(first: 500, after: $after) {
        nodes {
          advertiser {
            id
          }
          spend
          overAllowance
          impressions
        }
        pageInfo {
          ...Paging
        }
      }
    }
  }
`);

const CREATE_ADVERTISER = graphql(`
  mutation CreateAdvertiser($input: CreateAdvertiserInput!) {
    createAdvertiser(input: $input) {
      id
    }
  }
`);

function Limit({ limit, tone }: { limit?: Allowance | Budget | null; tone: Tone }) {
  const { money, price } = useFormat();
  const runsDown = limit && limit.period !== 'AUCTION' && Number(limit.amount) > 0;
  return (
    <>
      {describeLimit(limit, price)}
      {runsDown && (
        <span className="hint">
          {isZero(limit.remaining) ? <Badge tone={tone}>Used up</Badge> : `${money(limit.remaining)} left`}
        </span>
      )}
    </>
  );
}

function NewAdvertiser() {
  const navigate = useNavigate();
  return (
    <DialogButton className="primary" title="New advertiser">
      {() => (
        <NameForm
          submitLabel="Create the advertiser"
          operation={CREATE_ADVERTISER}
          variables={(name) => ({ input: { name } })}
          onDone={({ createAdvertiser }) => void navigate(`${createAdvertiser.id}/limits`)}
        />
      )}
    </DialogButton>
  );
}

export default function AdvertisersPage() {
  const { money } = useFormat();
  const { isAdmin } = useSession();
  const { get, optional } = useFilters();
  const range = useRange();
  const advertisers = useApi(ADVERTISERS, {
    search: optional('search'),
    status: oneOf(STATUSES, get('status')),
    ...usePage(),
  });
  const spend = useWholeList(ADVERTISER_SPEND, range, (data) => data.spendReport.byAdvertiser);
  const spendOf = (id: string) => spend.data?.find((line) => line.advertiser.id === id);

  return (
    <Page
      title="Advertisers"
      actions={
        <>
          <Export report="spend" filter={{ ...range, by: 'advertiser' }} />
          {isAdmin && <NewAdvertiser />}
        </>
      }
    >
      <div className="filters">
        <RangeFilter />
        <TypedFilter name="search" label="Name contains" />
        <StatusFilter />
      </div>
      <Async query={spend}>
        {() => (
          <PagedTable
            label="Advertisers"
            query={advertisers}
            list={(data) => data.advertisers}
            empty="No advertiser fits. An admin can create one, or import a file of bids."
            columns={[
              { label: 'Advertiser', cell: ({ id, name }) => <Link to={`${id}/spend`}>{name}</Link> },
              { label: 'Status', cell: ({ status }) => status && <StatusBadge status={status} /> },
              { label: 'Allowance', cell: ({ allowance }) => <Limit limit={allowance} tone="warn" /> },
              { label: 'Budget', cell: ({ budget }) => <Limit limit={budget} tone="bad" /> },
              { label: 'Impressions', kind: 'number', cell: ({ id }) => count(spendOf(id)?.impressions ?? 0) },
              { label: 'Spend', kind: 'number', cell: ({ id }) => money(spendOf(id)?.spend ?? 0) },
              { label: 'Over allowance', kind: 'number', cell: ({ id }) => money(spendOf(id)?.overAllowance ?? 0) },
            ]}
          />
        )}
      </Async>
    </Page>
  );
}
