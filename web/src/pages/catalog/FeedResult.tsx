import { count, plural } from '../../format/numbers';
import type { ImportProductsMutation } from '../../generated/graphql';
import { Changes } from '../../parts/Changes';
import { Warnings } from '../../parts/files/Refusal';
import { Figure, Figures } from '../../ui/Figures';
import { Table } from '../../ui/Table';

const WHY_STOPPED: Record<string, string> = {
  OUT_OF_STOCK: 'It is out of stock.',
  WITHDRAWN: 'It is withdrawn.',
  NOT_HER_PRODUCT: 'It goes to another seller.',
};

export function FeedResult({ result }: ImportProductsMutation) {
  const { changes, stopped } = result;
  const changeCount = result.createdProductCount + result.changedProductCount + result.withdrawnProductCount;
  const rarerCounts = {
    'Withdrawn products': result.withdrawnProductCount,
    'Changed owners': result.ownerChangeCount,
    'Stopped promotions': result.stoppedCount,
  };
  return (
    <>
      <Figures>
        <Figure label="Products in the file" value={count(result.productCount)} />
        <Figure label="New products" value={count(result.createdProductCount)} />
        <Figure label="Changed products" value={count(result.changedProductCount)} />
        <Figure label="New advertisers" value={count(result.createdAdvertiserCount)} />
        {Object.entries(rarerCounts).map(
          ([label, value]) => value > 0 && <Figure key={label} label={label} value={count(value)} />,
        )}
      </Figures>
      <Warnings warnings={result.warningMessages} />
      {stopped.length > 0 && (
        <Table
          label="Promoted products that stop"
          rows={stopped}
          columns={[
            { label: 'Promoted product', cell: ({ productId }) => productId },
            { label: 'Seller', cell: ({ advertiserName }) => advertiserName },
            { label: 'Why its ads stop', kind: 'prose', cell: ({ reason }) => WHY_STOPPED[reason] },
          ]}
        />
      )}
      <Table
        label="Changes"
        rows={changes}
        empty="Everything in the file is so already."
        columns={[
          {
            label: 'Product',
            cell: ({ productId, isNew }) => (
              <>
                {productId} {isNew && <span className="hint">New</span>}
              </>
            ),
          },
          { label: 'Change', kind: 'prose', cell: (product) => <Changes changes={product.changes} /> },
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
