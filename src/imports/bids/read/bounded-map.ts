import { LIMITS } from '../../../core/limits.js';
import { detached } from '../../../files/names.js';
import { rowPastLimit } from '../../../files/refusals.js';
import { FinalRefusal } from '../../../files/scan-rows.js';

/** Whatever is remembered of a file's rows is held to the limit on its bids. */
export class BoundedMap<Value> extends Map<string, Value> {
  /** The row and the name are for the refusal. */
  put(key: string, value: Value, row: number, name: string): Value {
    const isNew = !this.has(key);
    if (isNew && this.size === LIMITS.importBids.value) throw new FinalRefusal(rowPastLimit(row, 'importBids', name));
    this.set(isNew ? detached(key) : key, value);
    return value;
  }
}
