import { plural } from '../../format/numbers';
import { graphql } from '../../generated';
import { FileImport } from '../../parts/files/FileImport';
import type { BindOption } from '../../parts/files/FileOptions';
import { SelectField, TextField } from '../../ui/fields';
import { Page } from '../../ui/Page';
import { FeedResult } from './FeedResult';

const IMPORT_PRODUCTS = graphql(`
  mutation ImportProducts($input: ImportProductsInput!) {
    result: importProducts(input: $input) {
      productCount
      createdProductCount
      changedProductCount
      withdrawnProductCount
      createdAdvertiserCount
      ownerChangeCount
      stoppedCount
      stopped {
        productId
        advertiserName
        reason
      }
      changes {
        productId
        isNew
        changes {
          field
          before
          after
        }
      }
      warningMessages {
        ...FileWarning
      }
    }
  }
`);

function FeedOptions({ bind }: { bind: BindOption }) {
  const column = { placeholder: 'Header or position' };
  return (
    <>
      <SelectField
        label="Products that it lacks"
        blank="Leave them"
        options={{ true: 'Withdraw them' }}
        {...bind('fullSync')}
      />
      <SelectField label="Bad rows" blank="Refuse the file" options={{ true: 'Skip them' }} {...bind('skipBadRows')} />
      <TextField label="Id column" {...column} {...bind('idColumn')} />
      <TextField label="Seller column" {...column} {...bind('sellerColumn')} />
      <TextField label="Price column" {...column} {...bind('priceColumn')} />
      <TextField label="Stock column" {...column} {...bind('stockColumn')} />
    </>
  );
}

export default function FeedPage() {
  return (
    <Page
      title="Import a product feed"
      lead="A feed for Google, Meta or Topsort, or an export of Shopify or WooCommerce. Its sellers become advertisers."
      back={{ to: '..', label: 'Catalog' }}
    >
      <FileImport
        file={{ of: 'products', forms: 'CSV, TSV, XML or xlsx, also in gzip or zip', needs: 'the id and the seller' }}
        operation={IMPORT_PRODUCTS}
        toInput={(fileBase64, { fullSync, skipBadRows, ...options }) => ({
          ...options,
          fileBase64,
          fullSync: fullSync === 'true',
          skipBadRows: skipBadRows === 'true',
        })}
        // She has seen how many would go, and the button names them.
        confirming={({ withdrawnProductCount }) => ({ allowWithdrawals: withdrawnProductCount })}
        moreOptions={(bind) => <FeedOptions bind={bind} />}
        submitLabel={({ productCount, withdrawnProductCount: withdrawn }) =>
          `Import ${plural(productCount, 'product')}${withdrawn > 0 ? ` and withdraw ${plural(withdrawn, 'product')}` : ''}`
        }
      >
        {(result) => <FeedResult result={result} />}
      </FileImport>
    </Page>
  );
}
