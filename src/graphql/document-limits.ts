import { GraphQLError, Lexer, Source, TokenKind } from 'graphql';
import { LRUCache } from 'lru-cache';
import { checkLimit } from '../core/limits.js';

const OPENING = new Set([TokenKind.BRACE_L, TokenKind.BRACKET_L, TokenKind.PAREN_L]);
const CLOSING = new Set([TokenKind.BRACE_R, TokenKind.BRACKET_R, TokenKind.PAREN_R]);

const passed = new LRUCache<string, true>({
  maxSize: 1_000_000,
  maxEntrySize: 20_000,
  sizeCalculation: (_, text) => text.length + 1,
});

/**
 * Looks at a document's tokens before it is parsed. The parser recurses, and validation takes time with the square of
 * the selections, so these two limits cannot wait for either.
 */
export function checkDocument(text: string): void {
  if (passed.has(text)) return;
  const lexer = new Lexer(new Source(text));
  let nesting = 0;
  let openParentheses = 0;
  let selections = 0;
  try {
    for (let token = lexer.advance(); token.kind !== TokenKind.EOF; token = lexer.advance()) {
      if (OPENING.has(token.kind)) checkLimit('nesting', ++nesting);
      if (CLOSING.has(token.kind)) nesting--;
      if (token.kind === TokenKind.PAREN_L) openParentheses++;
      if (token.kind === TokenKind.PAREN_R) openParentheses--;
      const isSelection =
        token.kind === TokenKind.NAME && nesting > 0 && openParentheses <= 0 && token.prev?.kind !== TokenKind.COLON;
      if (isSelection) checkLimit('selections', ++selections);
    }
  } catch (error) {
    // The parser will report a syntax error, in the usual form.
    if (!(error instanceof GraphQLError)) throw error;
  }
  passed.set(text, true);
}
