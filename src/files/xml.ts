import { SaxesParser } from 'saxes';
import type { CandorError } from '../core/errors.js';
import { badFile } from './refusals.js';

// Far past what a spreadsheet or a shop writes. They bound what the parser holds at one time.
const MOST_DEPTH = 64;
export const MOST_CHARACTERS_IN_A_VALUE = 1024 * 1024;

export type Attributes = Record<string, string | undefined>;

export interface XmlVisitor {
  open?(name: string, attributes: Attributes): void;
  text?(text: string): void;
  close?(name: string): void;
}

export const withoutPrefix = (name: string) => name.slice(name.indexOf(':') + 1);

/**
 * Streams XML to a visitor, and after each piece hands on what that has put in `found`. No entity but XML's own five is ever expanded.
 * `damaged` stands in for the refusals that name a line, where that would mean nothing to the user.
 */
export async function* visitXml<Found>(
  chunks: AsyncIterable<string>,
  found: Found[],
  visitor: XmlVisitor,
  damaged?: () => CandorError,
): AsyncGenerator<Found[]> {
  const parser = new SaxesParser({ position: false, xmlns: false });
  const refuse = (refusal: CandorError) => {
    throw damaged?.() ?? refusal;
  };
  let depth = 0;
  let sinceLastTag = 0;
  let [hasBegun, hasEnded] = [false, false];
  parser.on('error', ({ message: detail }) => {
    const { line } = parser;
    refuse(hasEnded ? badFile('cutOffXml', { line }) : badFile('malformedXml', { line, detail: detail.slice(0, 100) }));
  });
  parser.on('doctype', (text) => text.includes('<!ENTITY') && refuse(badFile('xmlEntities')));
  parser.on('opentag', ({ name, attributes }) => {
    sinceLastTag = 0;
    if (++depth > MOST_DEPTH) refuse(badFile('oversizedXml', { line: parser.line }));
    visitor.open?.(name, attributes);
  });
  parser.on('closetag', ({ name }) => {
    depth--;
    visitor.close?.(name);
  });
  parser.on('text', (text) => visitor.text?.(text));
  parser.on('cdata', (text) => visitor.text?.(text));
  for await (const chunk of chunks) {
    if (sinceLastTag > MOST_CHARACTERS_IN_A_VALUE) refuse(badFile('oversizedXml', { line: parser.line }));
    sinceLastTag += chunk.length;
    // Shops' scripts often print a blank line before the declaration, which XML forbids.
    parser.write(hasBegun ? chunk : chunk.trimStart());
    hasBegun = true;
    yield found.splice(0);
  }
  hasEnded = true;
  parser.close();
}
