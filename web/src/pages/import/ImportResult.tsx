import { AUDIT_SUBJECTS } from '../../format/labels';
import { count, plural } from '../../format/numbers';
import type { ImportBidsMutation } from '../../generated/graphql';
import { Changes, subjectInWords } from '../../parts/Changes';
import { Warnings } from '../../parts/files/Refusal';
import { Figure, Figures } from '../../ui/Figures';
import { Table } from '../../ui/Table';

export function ImportResult({ result }: ImportBidsMutation) {
  const { changes, changeCount } = result;
  const rarerCounts = {
    'New advertisers': result.createdAdvertiserCount,
    'Changed allowances': result.changedAllowanceCount,
    'Changed budgets': result.changedBudgetCount,
    'Paused bids': result.pausedBidCount,
    'Archived bids': result.archivedBidCount,
    'New campaigns': result.createdCampaignCount,
    'Changed campaigns': result.changedCampaignCount,
    'Added negatives': result.addedNegativeCount,
    'Removed negatives': result.removedNegativeCount,
  };
  return (
    <>
      <Figures>
        <Figure label="Bids in the file" value={count(result.bidCount)} />
        <Figure label="New bids" value={count(result.createdBidCount)} />
        <Figure label="Changed bids" value={count(result.changedBidCount)} />
        {Object.entries(rarerCounts).map(
          ([label, value]) => value > 0 && <Figure key={label} label={label} value={count(value)} />,
        )}
      </Figures>
      <Warnings warnings={result.warningMessages} />
      <Table
        label="Changes"
        rows={changes}
        empty="Everything in the file is so already."
        columns={[
          {
            label: 'What',
            cell: ({ subject, subjectName, isNew }) => (
              <>
                {subjectInWords(subjectName)}{' '}
                <span className="hint">
                  {isNew ? 'New' : 'Changed'} {AUDIT_SUBJECTS[subject].toLowerCase()}
                </span>
              </>
            ),
          },
          { label: 'Change', kind: 'prose', cell: ({ fields }) => <Changes changes={fields} /> },
        ]}
      />
      {changeCount > changes.length && (
        <p className="hint">
          These are the first {changes.length} of {plural(changeCount, 'change')}.
        </p>
      )}
    </>
  );
}
