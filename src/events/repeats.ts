// Within half an hour, one shopper costs an ad about one click at most. That holds for clicks, and for the views that a
// browser reports. The site's server is believed about views.
import { MINUTE_MS } from '../core/calendar.js';
import { getOrCreate } from '../core/collections.js';
import { larger, smaller } from '../core/decimal.js';
import { MAX_BID_MICROS } from '../mechanisms/index.js';

/** prisma/functions/event_facts.sql has this too. */
export const REPEAT_MS = 30 * MINUTE_MS;

/** A click from the site's server makes any repeat free. A browser's might be a cheap one, made to shelter dear ones. */
export const WAIVES_ALL_MICROS = BigInt(MAX_BID_MICROS);

/** One shopper's view or click of one ad. */
export interface Encounter {
  shopper: string;
  adId: string;
  isClick: boolean;
  at: Date;
}

export interface ShopperCharge extends Encounter {
  entryNumber: number;
  waivesMicros: bigint;
}

const nameOf = ({ shopper, adId, isClick }: Encounter) => `${shopper} ${adId} ${isClick}`;
export const encounterKey = (encounter: Encounter) => `${nameOf(encounter)} ${encounter.at.getTime()}`;

/** The part of what is due that would take her past the price of one click. */
export const waivedMicros = (dueMicros: bigint, pricePerClickMicros: number, billedMicros: bigint) =>
  smaller(dueMicros, larger(0n, billedMicros + dueMicros - BigInt(pricePerClickMicros)));

/** What has been billed around the encounters of one group. */
export class ShopperCharges {
  /** From the database, by `encounterKey`. */
  readonly stored = new Map<string, bigint>();
  readonly #added = new Map<string, ShopperCharge[]>();

  add(charge: ShopperCharge): void {
    getOrCreate(this.#added, nameOf(charge), () => []).push(charge);
  }

  /** Events come out of order, so what was billed shortly after counts too. */
  around(encounter: Encounter): bigint {
    return (this.#added.get(nameOf(encounter)) ?? [])
      .filter(({ at }) => Math.abs(at.getTime() - encounter.at.getTime()) < REPEAT_MS)
      .reduce((micros, charge) => micros + charge.waivesMicros, this.stored.get(encounterKey(encounter)) ?? 0n);
  }
}
