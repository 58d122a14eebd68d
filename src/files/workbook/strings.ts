import { MOST_CHARACTERS_IN_A_VALUE } from '../xml.js';
import { damagedWorkbook, scanPart } from './part.js';

const STRINGS_IN_A_BLOCK = 256;

/** Joins the runs of a cell's text, without the phonetic guides that Japanese Excel stores among them. */
export class CellText {
  private value = '';
  private inValue = false;
  private inGuide = false;

  open(name: string): void {
    if (name === 'rPh') this.inGuide = true;
    this.inValue = (name === 't' || name === 'v') && !this.inGuide;
  }

  text(text: string): void {
    if (this.inValue) this.value += text;
    if (this.value.length > MOST_CHARACTERS_IN_A_VALUE) throw damagedWorkbook();
  }

  close(name: string): void {
    if (name === 'rPh') this.inGuide = false;
    this.inValue = false;
  }

  take(): string {
    const { value } = this;
    this.value = '';
    if (!value.includes('_x')) return value;
    return value.replace(/_x([0-9a-f]{4})_/gi, (_, code: string) => String.fromCharCode(parseInt(code, 16)));
  }
}

/** The text that cells refer to by number. Joined in blocks, it takes a fraction of the memory of separate strings. */
export class SharedStrings {
  private readonly blocks: { text: string; ends: Uint32Array }[] = [];

  async load(xml: AsyncIterable<string>): Promise<void> {
    const content = new CellText();
    const pending: string[] = [];
    await scanPart(xml, {
      open: (name) => content.open(name),
      text: (text) => content.text(text),
      close: (name) => {
        content.close(name);
        if (name === 'si' && pending.push(content.take()) === STRINGS_IN_A_BLOCK) this.addBlock(pending.splice(0));
      },
    });
    this.addBlock(pending);
  }

  at(index: number): string {
    const block = this.blocks[Math.floor(index / STRINGS_IN_A_BLOCK)];
    const place = index % STRINGS_IN_A_BLOCK;
    if (block?.ends[place] === undefined) throw damagedWorkbook();
    return block.text.slice(block.ends[place - 1] ?? 0, block.ends[place]);
  }

  private addBlock(strings: string[]): void {
    let end = 0;
    this.blocks.push({ text: strings.join(''), ends: Uint32Array.from(strings, ({ length }) => (end += length)) });
  }
}
