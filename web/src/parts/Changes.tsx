import { useFormat } from '../format/useFormat';
import type { FieldChange } from '../generated/graphql';

const MONEY_FIELDS = new Set(['amount', 'budget', 'reservePrice', 'price', 'salePrice', 'topUp', 'refund']);
const NAMED_VALUE_FIELDS = /^(status|role|mechanism|billing|allowanceMode|withdrawal)$|(period|pacing)$/i;

const inWords = (name: string) => name.replace(/[A-Z]/g, (capital) => ` ${capital.toLowerCase()}`);

/** Old and new values, as the audit trail and a dry run report them. */
export function Changes({ changes }: { changes: FieldChange[] }) {
  const { price } = useFormat();

  function show(field: string, value: string) {
    if (MONEY_FIELDS.has(field) && /^-?[\d.]+$/.test(value)) return price(value);
    return NAMED_VALUE_FIELDS.test(field) ? value.toLowerCase().replaceAll('_', ' ') : value;
  }

  return (
    <ul className="changes">
      {changes.map(({ field, before, after }) => (
        <li key={field}>
          <span className="hint">{inWords(field)}</span>{' '}
          {before != null && (
            <>
              <del>{show(field, before)}</del> →{' '}
            </>
          )}
          {after == null ? 'none' : show(field, after)}
        </li>
      ))}
    </ul>
  );
}

/** The server names a bid with its match type in capitals. */
export const subjectInWords = (name: string) => name.replace(/\((EXACT|PHRASE|BROAD)\)/, (type) => type.toLowerCase());
