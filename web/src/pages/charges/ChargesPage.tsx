import { Link } from 'react-router';
import { useApi } from '../../api/hooks';
import { RangeFilter } from '../../filters/RangeFilter';
import { useFormat } from '../../format/useFormat';
import { graphql } from '../../generated';
import type { LedgerEntryKind } from '../../generated/graphql';
import { targetOf } from '../../parts/bid-target';
import { ArchivedDays, useKeptRange } from '../../parts/kept-days';
import { isZero } from '../../parts/limits';
import { useAdvertiserId } from '../../parts/useAdvertiserId';
import { useSession } from '../../session/session';
import { DialogButton } from '../../ui/Dialog';
import { Export } from '../../ui/Export';
import { Page } from '../../ui/Page';
import { PagedTable } from '../../ui/PagedTable';
import { usePage } from '../../ui/Pager';
import { CreditForm } from './CreditForm';

const CHARGES = graphql(`
  query Charges($advertiserId: ID!, $from: Date, $to: Date, $first: Int, $after: String) {
    ledger(advertiserId: $advertiserId, from: $from, to: $to, first: $first, after: $after) {
      nodes {
        id
        at
        kind
        slot
        amount
        withinAllowance
        overAllowance
        writtenOff
        reason
        isRepeat
        bid {
          ...BidTarget
        }
        auction {
          id
        }
      }
      pageInfo {
        ...Paging
      }
    }
  }
`);

const KINDS: Record<LedgerEntryKind, string> = {
  IMPRESSION: 'Impression',
  VIEW: 'View',
  CLICK: 'Click',
  CREDIT: 'Credit',
};

export default function ChargesPage() {
  const { fine, price, moment } = useFormat();
  const { isAdmin } = useSession();
  const filter = { advertiserId: useAdvertiserId(), ...useKeptRange() };
  const query = useApi(CHARGES, { ...filter, ...usePage() });
  const hasAny = (part: 'withinAllowance' | 'writtenOff') =>
    !!query.data?.ledger.nodes.some((entry) => !isZero(entry[part]));
  return (
    <Page
      title="Charges"
      lead="Every charge and credit, newest first. All reports add up to these."
      actions={<Export report="ledger" filter={filter} />}
    >
      <div className="filters">
        <RangeFilter />
      </div>
      <ArchivedDays />
      <PagedTable
        label="Charges"
        query={query}
        list={(data) => data.ledger}
        empty="Nothing was charged on these days."
        columns={[
          { label: 'Time', cell: (entry) => <Link to={`/auctions/${entry.auction.id}`}>{moment(entry.at)}</Link> },
          { label: 'Bid on', cell: (entry) => targetOf(entry.bid) },
          {
            label: 'For',
            cell: (entry) => (
              <>
                {KINDS[entry.kind]}, slot {entry.slot}{' '}
                <span className="hint">{entry.isRepeat ? 'A repeat, so free' : entry.reason}</span>
              </>
            ),
          },
          { label: 'Amount', kind: 'number', cell: (entry) => fine(entry.amount) },
          hasAny('withinAllowance') && {
            label: 'Within allowance',
            kind: 'number',
            cell: (entry) => fine(entry.withinAllowance),
          },
          hasAny('withinAllowance') && {
            label: 'Over allowance',
            kind: 'number',
            cell: (entry) => fine(entry.overAllowance),
          },
          hasAny('writtenOff') && {
            label: 'Written off',
            kind: 'number',
            cell: (entry) => fine(entry.writtenOff),
          },
          isAdmin && {
            label: 'Actions',
            kind: 'buttons',
            cell: (entry) =>
              Number(entry.amount) > 0 && (
                <DialogButton label="Credit" title={`Credit the charge of ${price(entry.amount)}`}>
                  {(close) => <CreditForm chargeId={entry.id} onDone={close} />}
                </DialogButton>
              ),
          },
        ]}
      />
    </Page>
  );
}
