// The built server with its default settings, logging included. The benchmark can also set its clock and ask its memory.
import { openNode } from '../../dist/server/node.js';
import { readSettings } from '../../dist/server/settings.js';

let offsetMs = 0;
const node = await openNode(readSettings(process.env), () => Date.now() + offsetMs);

process.on('message', ({ now }) => {
  if (now) offsetMs = now - Date.now();
  process.send({
    megabytes: process.memoryUsage.rss() / 1e6,
    peakMegabytes: (process.resourceUsage().maxRSS * 1024) / 1e6,
  });
});
process.once('SIGTERM', () => node.stop().then(() => process.exit()));
process.send({ url: await node.listen() });
