const HOUR_MS = 3_600_000;
const HOURS_A_DAY = 24;
const HOURS_A_WEEK = 7 * HOURS_A_DAY;

/** Each hour is taken to have at least this share of a mean hour, so that a dead night still has a target. */
const LEAST_SHARE = 0.02;
/** How many days' worth of evidence it takes to believe that one weekday is busier than the others. */
const DOUBT_IN_DAYS = 1;
/** An hour counts up to this many times what is usual for it on a day of that size, and a few auctions more. */
const FLOOD_RATIO = 1.5;
const FLOOD_MARGIN = 10;
const FEWEST_DAYS_TO_TELL_A_FLOOD = 3;

/** One day of a tenant's past. */
export interface PastDay {
  /** Days since 1970-01-01. */
  number: number;
  /** The auctions in each of the 24 hours on its clock. Unknown for the hours before its very first. */
  auctions: readonly (number | undefined)[];
}

const known = (values: readonly (number | undefined)[]) => values.filter((value) => value !== undefined);
const total = (values: readonly number[]) => values.reduce((sum, value) => sum + value, 0);
const mean = (values: readonly number[]) => (values.length > 0 ? total(values) / values.length : undefined);

const median = (values: readonly number[]) => values.toSorted((a, b) => a - b)[(values.length - 1) >> 1];

/** Anyone can cause a flood of searches, which says nothing of when shoppers come. So hours that stand out are cut. */
function withoutFloods(days: readonly PastDay[]): readonly PastDay[] {
  if (days.length < FEWEST_DAYS_TO_TELL_A_FLOOD) return days;
  const usual = Array.from({ length: HOURS_A_DAY }, (_, hour) =>
    median(known(days.map(({ auctions }) => auctions[hour]))),
  );
  return days.map(({ number, auctions }) => {
    const size =
      median(known(auctions.map((count, hour) => (usual[hour] ? count && count / usual[hour] : undefined)))) ?? 1;
    const mostIn = (hour: number) => FLOOD_RATIO * Math.max(1, size) * usual[hour]! + FLOOD_MARGIN;
    return { number, auctions: auctions.map((count, hour) => count && Math.min(count, mostIn(hour))) };
  });
}

/** Each hour of the week against the mean hour: the shape of the mean day, times the size of its weekday. */
function weekOf(days: readonly PastDay[]): number[] {
  const meanDay = Array.from({ length: HOURS_A_DAY }, (_, hour) =>
    mean(known(days.map(({ auctions }) => auctions[hour]))),
  );
  const meanHour = mean(known(meanDay));
  if (!meanHour) return new Array<number>(HOURS_A_WEEK).fill(1);
  const shape = meanDay.map((auctions = meanHour) => Math.max(LEAST_SHARE, auctions / meanHour));

  const wholeDays = days.filter(({ auctions }) => known(auctions).length === HOURS_A_DAY);
  const sizeOf = ({ auctions }: PastDay) => mean(known(auctions))! / meanHour;
  return Array.from({ length: 7 }, (_, weekday) => {
    const sizes = wholeDays.filter(({ number }) => number % 7 === weekday).map(sizeOf);
    const size = (total(sizes) + DOUBT_IN_DAYS) / (sizes.length + DOUBT_IN_DAYS);
    return shape.map((share) => share * size);
  }).flat();
}

/** When a tenant's traffic is expected to come. Without a past, evenly. */
export class Forecast {
  readonly #week: number[];
  /** The sum of the hours before each, and last of the whole week. */
  readonly #before = [0];

  /** `offsetMs` leads from a moment to the tenant's clock. */
  constructor(
    days: readonly PastDay[],
    private readonly offsetMs: number,
  ) {
    this.#week = weekOf(withoutFloods(days));
    for (const share of this.#week) this.#before.push(this.#before.at(-1)! + share);
  }

  /** The traffic expected between two moments, in the milliseconds that it would take at the mean rate. */
  between(fromMs: number, toMs: number): number {
    return (this.#upTo(toMs) - this.#upTo(fromMs)) * HOUR_MS;
  }

  #upTo(ms: number): number {
    const hours = (ms + this.offsetMs) / HOUR_MS;
    const weeks = Math.floor(hours / HOURS_A_WEEK);
    const hour = Math.floor(hours) - weeks * HOURS_A_WEEK;
    return weeks * this.#before[HOURS_A_WEEK]! + this.#before[hour]! + (hours % 1) * this.#week[hour]!;
  }
}
