/** A value in a message, as exact text. Money is in units of the currency, which the message does not name. */
export interface MessageValue {
  kind: 'MONEY' | 'NUMBER' | 'TEXT';
  value: string;
}

export type MessageValues = Record<string, MessageValue>;

/** Something to tell a person: in English, and as a code and values for a program that words it in its own way. */
export interface Message<Code extends string = string> {
  code: Code;
  values: MessageValues;
  text: string;
}

function decimal(amount: bigint | number, places: number): string {
  const digits = amount.toString().padStart(places + 1, '0');
  const fraction = digits.slice(-places).replace(/0+$/, '');
  return digits.slice(0, -places) + (fraction && `.${fraction}`);
}

export const ofMicros = (micros: number): MessageValue => ({ kind: 'MONEY', value: decimal(micros, 6) });
export const ofPicos = (picos: bigint): MessageValue => ({ kind: 'MONEY', value: decimal(picos, 12) });
export const ofPpm = (ppm: number): MessageValue => ({ kind: 'NUMBER', value: decimal(ppm, 6) });
export const ofWhole = (whole: number): MessageValue => ({ kind: 'NUMBER', value: String(whole) });

/** In the template, `{name}` stands for the value of that name. */
export function message<Code extends string>(code: Code, template: string, values: MessageValues = {}): Message<Code> {
  return { code, values, text: template.replace(/\{(\w+)\}/g, (_, name: string) => values[name]!.value) };
}

export const textOf = (messages: readonly Message[]): string => messages.map(({ text }) => text).join(' ');
