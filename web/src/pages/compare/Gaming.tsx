import { useApi } from '../../api/hooks';
import { MECHANISMS } from '../../format/labels';
import { count } from '../../format/numbers';
import { useFormat } from '../../format/useFormat';
import { graphql } from '../../generated';
import type { AuctionFilter } from '../../generated/graphql';
import { describeSample } from '../../parts/describeSample';
import { Async } from '../../ui/Async';
import { Card } from '../../ui/Page';
import { Table } from '../../ui/Table';

const GAMING = graphql(`
  query Gaming($filter: AuctionFilter) {
    incentiveReport(filter: $filter, sampleSize: 200) {
      sample {
        ...SampleSize
      }
      byMechanism {
        mechanism
        auctionCount
        gameableAuctionCount
        totalGain
        largestGain
      }
    }
  }
`);

export function Gaming({ filter }: { filter: AuctionFilter }) {
  const { fine } = useFormat();
  return (
    <Card title="Would misreporting have paid?" lead="An incentive audit of the auctions as they really ran.">
      <Async query={useApi(GAMING, { filter })}>
        {({ incentiveReport: { byMechanism, sample } }) => (
          <>
            <Table
              label="Gains from misreporting"
              rows={byMechanism}
              columns={[
                { label: 'Mechanism', cell: (line) => MECHANISMS[line.mechanism] },
                { label: 'Auctions', kind: 'number', cell: (line) => count(line.auctionCount) },
                { label: 'With a gain', kind: 'number', cell: (line) => count(line.gameableAuctionCount) },
                { label: 'Total gain', kind: 'number', cell: (line) => fine(line.totalGain) },
                { label: 'Largest gain', kind: 'number', cell: (line) => fine(line.largestGain) },
              ]}
            />
            <p className="hint">{describeSample(sample)}</p>
          </>
        )}
      </Async>
    </Card>
  );
}
