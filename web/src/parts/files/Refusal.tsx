import { ApiError } from '../../api/client';
import { useFormat } from '../../format/useFormat';
import { graphql } from '../../generated';
import type { DecimalMark, FileWarningFragment } from '../../generated/graphql';
import { Bullets, Notice } from '../../ui/Notice';
import { wordingOf } from './messages';

const READINGS: [DecimalMark, string][] = [
  ['POINT', 'withPoint'],
  ['COMMA', 'withComma'],
];

/** The server stops reading at this many. */
const MOST_BAD_ROWS = 20;

function reasonsFor(error: Error): string[] {
  const { refusal, rows, warnings = [] } = error instanceof ApiError ? error.details : {};
  if (rows) {
    const lines = rows.map((row) => `Row ${row.row}: ${wordingOf({ ...row, text: row.reason })}`);
    return rows.length < MOST_BAD_ROWS ? lines : [...lines, 'There may be more bad rows after these.'];
  }
  return [refusal ? wordingOf({ ...refusal, text: error.message }) : error.message, ...warnings.map(wordingOf)];
}

/** Why a file was refused: every bad row at once, or the question that settles it. */
export function Refusal({ error, onMark }: { error: Error; onMark: (mark: DecimalMark) => void }) {
  const { price } = useFormat();
  const refusal = error instanceof ApiError ? error.details.refusal : undefined;
  if (refusal?.code !== 'ambiguousNumber') {
    return (
      <Notice tone="bad">
        The file cannot be imported as it is. <Bullets items={reasonsFor(error)} />
      </Notice>
    );
  }
  return (
    <Notice tone="warn">
      <p>The file has {refusal.values.value}, which can be read in two ways. Which is meant?</p>
      <div className="actions choices">
        {READINGS.map(([mark, reading]) => (
          <button key={mark} type="button" onClick={() => onMark(mark)}>
            {price(String(refusal.values[reading]))}
          </button>
        ))}
      </div>
    </Notice>
  );
}

graphql(`
  fragment FileWarning on Message {
    code
    text
    values {
      name
      value
    }
  }
`);

function wordWarning({ values, ...warning }: FileWarningFragment): string {
  const named = (name: string) => values.filter((item) => item.name === name).map(({ value }) => value);
  return wordingOf({ ...warning, values: Object.fromEntries(values.map(({ name }) => [name, named(name)])) });
}

export function Warnings({ warnings }: { warnings: FileWarningFragment[] }) {
  return (
    warnings.length > 0 && (
      <Notice tone="warn">
        <Bullets items={warnings.map(wordWarning)} />
      </Notice>
    )
  );
}
