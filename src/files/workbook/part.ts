import { badFile } from '../refusals.js';
import { visitXml, withoutPrefix, type XmlVisitor } from '../xml.js';

export const damagedWorkbook = () => badFile('damagedWorkbook');

/** Streams a part of a workbook to a visitor, which sees elements without their namespace prefixes. */
export const visitPart = <Found>(xml: AsyncIterable<string>, found: Found[], visitor: XmlVisitor) =>
  visitXml(
    xml,
    found,
    {
      ...visitor,
      open: (name, attributes) => visitor.open?.(withoutPrefix(name), attributes),
      close: (name) => visitor.close?.(withoutPrefix(name)),
    },
    damagedWorkbook,
  );

export async function scanPart(xml: AsyncIterable<string>, visitor: XmlVisitor): Promise<void> {
  const pieces = visitPart(xml, [], visitor);
  while (!(await pieces.next()).done);
}
