import { normalizeWords } from '../../../core/text.js';
import { detached } from '../../../files/names.js';
import { BoundedMap } from './bounded-map.js';

/** Gives each campaign and ad group its first spelling, so that a paused "SPRING" stops the keywords of "Spring". */
export class ParentNames {
  private readonly spellings = new BoundedMap<string>();

  spellingOf(level: 'campaign' | 'adGroup', owner: string, name: string, row: number): string {
    const key = `${level}\0${owner}\0${normalizeWords(name)}`;
    return this.spellings.get(key) ?? this.spellings.put(key, detached(name), row, name);
  }
}
