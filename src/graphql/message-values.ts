import type { CodedMessage, MessageValue as FileValue } from '../core/errors.js';
import type { Message, MessageValue } from '../mechanisms/message.js';

/** About an auction, or about a file. */
export type AnyMessage = Message | CodedMessage;

function itemsOf(value: MessageValue | FileValue): MessageValue[] {
  if (Array.isArray(value)) return value.flatMap(itemsOf);
  if (typeof value === 'object') return [value];
  return [{ kind: typeof value === 'number' ? 'NUMBER' : 'TEXT', value: String(value) }];
}

export const listValues = ({ values }: AnyMessage) =>
  Object.entries<MessageValue | FileValue>(values).flatMap(([name, value]) =>
    itemsOf(value).map((item) => ({ name, ...item })),
  );
