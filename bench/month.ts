import { HOUR_MS } from '../dist/core/calendar.js';
import { runLoad } from './load.js';

export const MONTH = { from: '2026-06-01', to: '2026-06-30', startMs: Date.parse('2026-06-01T00:00:00Z'), hours: 720 };

/** Spreads a site's searches evenly over the hours of the month, on the server's moved clock. Yields after each hour. */
export async function* hoursOfTheMonth(server, { next, sentCount }, auctionCount: number) {
  for (let hour = 0; hour < MONTH.hours; hour++) {
    const nowMs = MONTH.startMs + hour * HOUR_MS + 60_000;
    const { megabytes } = await server.ask({ now: nowMs });
    const isDone = () => sentCount() >= ((hour + 1) / MONTH.hours) * auctionCount;
    await runLoad({ url: server.url, connections: 6, next, isDone });
    yield { hour, nowMs, megabytes };
  }
}
