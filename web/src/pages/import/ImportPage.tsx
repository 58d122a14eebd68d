import { plural } from '../../format/numbers';
import { graphql } from '../../generated';
import { FileImport } from '../../parts/files/FileImport';
import { Page } from '../../ui/Page';
import { ImportOptions } from './ImportOptions';
import { ImportResult } from './ImportResult';

const IMPORT_BIDS = graphql(`
  mutation ImportBids($input: ImportBidsInput!) {
    result: importBids(input: $input) {
      bidCount
      createdBidCount
      changedBidCount
      createdAdvertiserCount
      changedAllowanceCount
      changedBudgetCount
      pausedBidCount
      archivedBidCount
      createdCampaignCount
      changedCampaignCount
      addedNegativeCount
      removedNegativeCount
      warningMessages {
        ...FileWarning
      }
      changeCount
      changes {
        subject
        subjectName
        isNew
        fields {
          field
          before
          after
        }
      }
    }
  }
`);

export default function ImportPage() {
  return (
    <Page
      title="Import bids"
      lead="A dry run shows what a file would change before anything is stored. Importing it twice changes nothing."
    >
      <FileImport
        file={{ of: 'bids', forms: 'CSV, TSV or xlsx', needs: 'the keyword and the bid' }}
        operation={IMPORT_BIDS}
        toInput={(fileBase64, { campaigns, ...options }) => ({
          ...options,
          fileBase64,
          campaigns: campaigns ? campaigns === 'true' : undefined,
        })}
        moreOptions={(bind) => <ImportOptions bind={bind} />}
        submitLabel={({ bidCount }) => `Import ${plural(bidCount, 'bid')}`}
      >
        {(result) => <ImportResult result={result} />}
      </FileImport>
    </Page>
  );
}
