import { expect, test } from 'vitest';
import { inPlainWords } from '../../web/src/parts/files/plain-words.js';

test.each([
  [
    'If the point marks thousands, set decimalMark to COMMA.',
    'If the point marks thousands, set the option “Decimal mark” to a comma.',
  ],
  ['They were read as EXACT; set defaultMatchType', 'They were read as exact; set the option “Match type”'],
  ['If that is wrong, set encoding.', 'If that is wrong, set the option “encoding”.'],
  ['Row 3: "EXACT decimalMark" is not a number.', 'Row 3: "EXACT decimalMark" is not a number.'],
  ['A constructor is no option.', 'A constructor is no option.'],
])('%s', (message, plain) => expect(inPlainWords(message)).toBe(plain));
