import { Pencil } from 'lucide-react';
import { Link } from 'react-router';
import { useApi } from '../../api/hooks';
import { AdvertiserFilter } from '../../filters/pickers';
import { RangeFilter } from '../../filters/RangeFilter';
import { TypedFilter } from '../../filters/TypedFilter';
import { useFilters } from '../../filters/useFilters';
import { plural } from '../../format/numbers';
import { useFormat } from '../../format/useFormat';
import { graphql } from '../../generated';
import { ResultsTable } from '../../parts/tables/ResultsTable';
import { useTableFilter } from '../../parts/tables/TableFilters';
import type { Selected } from '../../parts/tables/useSelection';
import { useTableView } from '../../parts/tables/useTableView';
import { useSession } from '../../session/session';
import { ActionButton } from '../../ui/ActionButton';
import { DialogButton } from '../../ui/Dialog';
import { SelectField } from '../../ui/fields';
import { Badge } from '../../ui/Notice';
import { Page } from '../../ui/Page';
import { ProductForm } from './ProductForm';

const CATALOG = graphql(`
  query Catalog(
    $advertiserId: ID
    $search: String
    $inStock: Boolean
    $from: Date
    $to: Date
    $sortBy: SortKey
    $direction: SortDirection
    $first: Int
    $after: String
  ) {
    table: productTable(
      advertiserId: $advertiserId
      search: $search
      inStock: $inStock
      from: $from
      to: $to
      sortBy: $sortBy
      direction: $direction
      first: $first
      after: $after
    ) {
      nodes {
        product {
          ...ListedProduct
        }
        figures {
          ...Results
        }
      }
      pageInfo {
        ...Paging
      }
      totalCount
      totals {
        ...Results
      }
    }
  }
`);

const SET_STOCK = graphql(`
  mutation SetStock($inputs: [StockInput!]!) {
    setStock(inputs: $inputs) {
      productId
    }
  }
`);

const STOCK = { true: 'In stock', false: 'Out of stock' };

const stockButtons = ({ ids, finish }: Selected) =>
  [true, false].map((inStock) => {
    const words = STOCK[`${inStock}`].toLowerCase();
    return (
      <ActionButton
        key={words}
        operation={SET_STOCK}
        variables={{ inputs: ids.map((productId) => ({ productId, inStock })) }}
        onDone={() => finish(`Put ${plural(ids.length, 'product')} ${words}`)}
      >
        Put {words}
      </ActionButton>
    );
  });

export default function CatalogPage() {
  const { price } = useFormat();
  const { isAdmin, isStaff } = useSession();
  const { optional, bind } = useFilters();
  const { advertiserId, search } = useTableFilter();
  const inStock = optional('inStock') === undefined ? undefined : optional('inStock') === 'true';
  return (
    <Page
      title="Catalog"
      lead="Each product, with the figures of all the bids that promote it. Only what is in stock is promoted."
      actions={
        isAdmin && (
          <>
            <DialogButton title="New product">{(close) => <ProductForm onDone={close} />}</DialogButton>
            <Link className="button primary" to="import">
              Import a feed
            </Link>
          </>
        )
      }
    >
      <div className="filters">
        <RangeFilter />
        <TypedFilter name="search" label="Search" />
        <SelectField label="Stock" blank="In or out" options={STOCK} {...bind('inStock')} />
        {isStaff && <AdvertiserFilter />}
      </div>
      <ResultsTable
        label="Products"
        noun="product"
        empty="No product fits. An admin can add one, or import a feed."
        query={useApi(CATALOG, { advertiserId, search, inStock, ...useTableView() })}
        list={({ table }) => ({
          ...table,
          nodes: table.nodes.map(({ product, figures }) => ({
            ...product,
            figures,
            id: product.productId,
            name: product.title ?? product.productId,
          })),
        })}
        columns={[
          {
            label: 'Product',
            sort: 'NAME',
            cell: ({ id, name, advertiser }) => (
              <>
                {name} <span className="hint">{isStaff ? `${id} · ${advertiser.name}` : id}</span>
              </>
            ),
          },
          {
            label: 'Stock',
            cell: ({ inStock, withdrawal }) => (
              <Badge tone={inStock && !withdrawal ? 'good' : 'warn'}>
                {withdrawal ? 'Withdrawn' : STOCK[`${inStock}`]}
              </Badge>
            ),
          },
          { label: 'Price', kind: 'number', sort: 'AMOUNT', cell: (product) => price(product.price) },
        ]}
        buttons={
          isAdmin &&
          ((product) => (
            <DialogButton className="quiet icon" label={<Pencil />} title={`Edit ${product.name}`}>
              {(close) => <ProductForm product={product} onDone={close} />}
            </DialogButton>
          ))
        }
        bulk={isAdmin && { nameOf: ({ name }) => name, buttons: stockButtons }}
      />
    </Page>
  );
}
