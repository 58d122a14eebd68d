import type { CodedMessage, MessageValue } from '../../core/errors.js';

const SHOWN_CHARACTERS = 60;
const SHOWN_ITEMS = 20;

/** `{name}` stands for a value. `"{name}"` stands for text from the file, or a list of such texts. */
const PLACEHOLDER = /("?)\{(\w+)\}\1/g;

type NamesIn<Template> = Template extends `${string}{${infer Name}}${infer Rest}` ? Name | NamesIn<Rest> : never;

/** The values that a template needs, as the last argument of a call. */
export type ValuesFor<Template, Given extends string = never> = [Exclude<NamesIn<Template>, Given>] extends [never]
  ? [values?: undefined]
  : [values: Record<Exclude<NamesIn<Template>, Given>, MessageValue>];

/** Cuts between characters, never within one. */
function shortened(text: string): string {
  const start = [...text.slice(0, 2 * SHOWN_CHARACTERS)].slice(0, SHOWN_CHARACTERS).join('');
  return start.length < text.length ? `${start}…` : text;
}

/** Words a message in English. Text from the file is cut short, in its values too, and is quoted so that it prints. */
export function fillIn(code: string, template: string, given: Record<string, MessageValue> = {}): CodedMessage {
  const values = { ...given };
  const text = template.replace(PLACEHOLDER, (_, quote: string, name: string) => {
    const value = given[name]!;
    if (!quote) return String(value);
    const all = [value].flat();
    const shown = all.slice(0, SHOWN_ITEMS).map((item) => shortened(String(item)));
    values[name] = Array.isArray(value) ? shown : shown[0]!;
    return shown.map((item) => JSON.stringify(item)).join(', ') + (all.length > SHOWN_ITEMS ? ', …' : '');
  });
  return { code, values, text };
}
