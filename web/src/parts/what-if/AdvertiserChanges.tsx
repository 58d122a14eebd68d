import { countChange } from '../../format/numbers';
import { useFormat } from '../../format/useFormat';
import type { ScenarioSumsFragment } from '../../generated/graphql';
import { Table } from '../../ui/Table';

export function AdvertiserChanges({ scenario }: { scenario?: ScenarioSumsFragment }) {
  const { moneyChange } = useFormat();
  return (
    <Table
      label="Who gains and who loses"
      rows={scenario?.advertisers ?? []}
      empty="Nothing changes for any advertiser."
      columns={[
        { label: 'Advertiser', cell: ({ advertiser }) => advertiser.name },
        { label: 'Utility', kind: 'number', cell: (line) => moneyChange(line.utilityChange) },
        { label: 'Payments', kind: 'number', cell: (line) => moneyChange(line.paymentChange) },
        { label: 'Impressions', kind: 'number', cell: (line) => countChange(line.impressionChange) },
      ]}
    />
  );
}
