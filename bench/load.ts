import { once } from 'node:events';
import { connect } from 'node:net';
import { quantile } from './statistics.js';
import type { Request } from './workload.js';

/** One kept-alive connection. A general HTTP client would take much of the CPU that the servers are measured on. */
async function open(port: number) {
  const socket = connect({ port, host: '127.0.0.1', noDelay: true }).setEncoding('latin1');
  await once(socket, 'connect');
  let received = '';
  let waiting: { resolve(body: string): void; reject(error: Error): void } | undefined;
  socket.on('error', (error) => waiting?.reject(error));
  socket.on('close', () => waiting?.reject(new Error('The server closed the connection.')));
  socket.on('data', (text) => {
    received += text;
    const start = received.indexOf('\r\n\r\n') + 4;
    if (start < 4 || received.length - start < Number(/content-length: (\d+)/i.exec(received)![1])) return;
    waiting!.resolve(received.slice(start));
    received = '';
  });
  return {
    close: () => socket.destroy(),
    post: (key: string, body: string) =>
      new Promise<string>((resolve, reject) => {
        waiting = { resolve, reject };
        const headers = `host: 127.0.0.1\r\nauthorization: Bearer ${key}\r\ncontent-type: application/json\r\ncontent-length: ${body.length}`;
        socket.write(`POST /graphql HTTP/1.1\r\n${headers}\r\n\r\n${body}`);
      }),
  };
}

export interface Load {
  url: string;
  connections: number;
  next(): Request;
  seconds?: number;
  requestCount?: number;
}

/** Each connection sends its next request as soon as the last is answered. A wrong answer stops the benchmark. */
export async function runLoad({ url, connections, next, seconds = 3600, requestCount = Infinity }: Load) {
  const sockets = await Promise.all(Array.from({ length: connections }, () => open(Number(new URL(url).port))));
  const latencies: number[] = [];
  let [sent, auctions] = [0, 0];
  const startedAt = performance.now();
  await Promise.all(
    sockets.map(async (socket) => {
      while (performance.now() - startedAt < seconds * 1000 && sent++ < requestCount) {
        const { key, body, check } = next();
        const sentAt = performance.now();
        const answer = await socket.post(key, JSON.stringify(body));
        latencies.push(performance.now() - sentAt);
        const { data, errors } = JSON.parse(answer);
        if (errors) throw new Error(`A request failed: ${errors[0].message}`);
        auctions += check(data as never);
      }
      socket.close();
    }),
  );
  const rate = (1000 * auctions) / (performance.now() - startedAt);
  return { rate, medianMs: quantile(latencies, 0.5), p99Ms: quantile(latencies, 0.99) };
}
