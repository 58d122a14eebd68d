import { useMutation } from '@tanstack/react-query';
import { ApiError, request } from '../../api/client';
import { useAction } from '../../api/hooks';
import { AdvertiserPicker } from '../../filters/pickers';
import { graphql } from '../../generated';
import type { ListedProductFragment, ProductInput } from '../../generated/graphql';
import { Checkbox, TextArea, TextField } from '../../ui/fields';
import { Form, linesOf, type FormValue } from '../../ui/Form';
import { MoneyField } from '../../ui/NumberField';

graphql(`
  fragment ListedProduct on Product {
    productId
    title
    link
    imageUrl
    price
    categoryIds
    inStock
    groupId
    salePrice
    saleStartsAt
    saleEndsAt
    expiresAt
    withdrawal
    advertiser {
      id
      name
    }
  }
`);

const FIND_PRODUCT = graphql(`
  query FindProduct($productId: String!) {
    product(productId: $productId) {
      productId
    }
  }
`);

const UPSERT_PRODUCTS = graphql(`
  mutation UpsertProducts($inputs: [ProductInput!]!) {
    upsertProducts(inputs: $inputs) {
      productId
    }
  }
`);

const path = (field: keyof ProductInput) => `inputs.0.${field}`;

/** A product is stored whole, so what the form does not show is sent back as it is. */
const keptOf = ({ groupId, salePrice, saleStartsAt, saleEndsAt, expiresAt, withdrawal }: ListedProductFragment) => ({
  groupId,
  salePrice,
  saleStartsAt,
  saleEndsAt,
  expiresAt,
  withdrawn: withdrawal === 'INACTIVE' || withdrawal === 'UNLISTED',
});

/** Storing a product replaces any other of its id. */
async function refuseIfTaken(productId: string) {
  const { product } = await request(FIND_PRODUCT, { productId });
  if (product) throw new ApiError('The catalog has a product with this id. Edit that one.', path('productId'));
}

export function ProductForm({ product, onDone }: { product?: ListedProductFragment; onDone: () => void }) {
  const upsert = useAction(UPSERT_PRODUCTS, onDone);
  const save = useMutation({
    async mutationFn(value: FormValue) {
      const text = (field: keyof ProductInput) => value(path(field));
      const productId = product?.productId ?? text('productId');
      if (!product) await refuseIfTaken(productId);
      const input = {
        ...(product && keptOf(product)),
        productId,
        advertiserId: text('advertiserId') || (product?.advertiser.id ?? ''),
        title: text('title') || null,
        link: text('link') || null,
        imageUrl: text('imageUrl') || null,
        price: text('price') || null,
        categoryIds: linesOf(text('categoryIds')),
        inStock: text('inStock') !== '',
      };
      await upsert.mutateAsync({ inputs: [input] });
    },
  });

  return (
    <Form action={save} onSubmit={save.mutate} submitLabel="Save the product">
      <div className="fields">
        {!product && <TextField name={path('productId')} label="Product id" required hint="Your site’s own." />}
        <AdvertiserPicker
          name={path('advertiserId')}
          label="Seller"
          blank={product?.advertiser.name ?? 'Choose one'}
          required={!product}
        />
      </div>
      <div className="fields">
        <TextField name={path('title')} label="Title" defaultValue={product?.title ?? ''} />
        <MoneyField name={path('price')} label="Price" required={false} defaultValue={product?.price ?? ''} />
      </div>
      <div className="fields">
        <TextField name={path('link')} label="Page URL" inputMode="url" defaultValue={product?.link ?? ''} />
        <TextField name={path('imageUrl')} label="Image URL" inputMode="url" defaultValue={product?.imageUrl ?? ''} />
      </div>
      <TextArea
        name={path('categoryIds')}
        label="Categories"
        rows={2}
        hint="One a line."
        defaultValue={product?.categoryIds.join('\n')}
      />
      <Checkbox name={path('inStock')} label="In stock" defaultChecked={product?.inStock ?? true} />
    </Form>
  );
}
