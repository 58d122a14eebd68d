import { once } from 'node:events';
import { connect } from 'node:net';
import { setTimeout as sleep } from 'node:timers/promises';
import { quantile } from './statistics.js';

/** Of a steady load. */
export const SEARCHES_A_SECOND = 100;
export const CONNECTIONS = 64;

export interface Request {
  path: string;
  key: string;
  /** ASCII only. */
  body: string;
  /** For a load whose kinds of request are timed apart. */
  kind?: string;
  /** Throws if the answer is wrong. Returns how many auctions it holds. */
  check(answer: never): number;
}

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
    if (start < 4 || received.length - start < Number(/content-length: (\d+)/i.exec(received)?.[1] ?? 0)) return;
    if (received.startsWith('HTTP/1.1 2')) waiting!.resolve(received.slice(start));
    else waiting!.reject(new Error(`A request failed: ${received}`));
    received = '';
  });
  return {
    close: () => socket.destroy(),
    post: ({ path, key, body }: Request) =>
      new Promise<string>((resolve, reject) => {
        waiting = { resolve, reject };
        const headers = `host: 127.0.0.1\r\nauthorization: Bearer ${key}\r\ncontent-type: application/json\r\ncontent-length: ${body.length}`;
        socket.write(`POST ${path} HTTP/1.1\r\n${headers}\r\n\r\n${body}`, 'latin1');
      }),
  };
}

export interface Load {
  url: string;
  connections: number;
  next(): Request;
  seconds?: number;
  /** Ends the load before its time is up. */
  isDone?(): boolean;
}

/** Each connection sends its next request as soon as the last is answered. A wrong answer stops the benchmark. */
export async function runLoad({ url, connections, next, seconds = 3600, isDone = () => false }: Load) {
  const sockets = await Promise.all(Array.from({ length: connections }, () => open(Number(new URL(url).port))));
  const latencies: Record<string, number[]> = {};
  let auctions = 0;
  const startedAt = performance.now();
  await Promise.all(
    sockets.map(async (socket) => {
      while (performance.now() - startedAt < seconds * 1000 && !isDone()) {
        const request = next();
        const sentAt = performance.now();
        const answer = await socket.post(request);
        (latencies[request.kind ?? 'usual'] ??= []).push(performance.now() - sentAt);
        auctions += request.check((answer && JSON.parse(answer)) as never);
      }
      socket.close();
    }),
  );
  const all = Object.values(latencies).flat();
  return {
    rate: (1000 * auctions) / (performance.now() - startedAt),
    medianMs: quantile(all, 0.5),
    p99Ms: quantile(all, 0.99),
    medianMsOf: (kind: string) => quantile(latencies[kind], 0.5),
  };
}

/** Sends requests at a fixed rate, whether or not earlier ones are answered. A latency counts from when its request was due. */
export async function startSteadyLoad(url: string, next: () => Request, requestsASecond: number) {
  const connectOne = () => open(Number(new URL(url).port));
  const idle = await Promise.all(Array.from({ length: 8 }, connectOne));
  async function send(dueAt: number) {
    const [request, socket] = [next(), idle.shift() ?? (await connectOne())];
    const answer = await socket.post(request);
    const latencyMs = performance.now() - dueAt;
    idle.push(socket);
    request.check(JSON.parse(answer) as never);
    return { dueAt, latencyMs };
  }

  const sent: ReturnType<typeof send>[] = [];
  let isOver = false;
  async function keepSending() {
    for (let dueAt = performance.now(); !isOver; dueAt += 1000 / requestsASecond) {
      await sleep(dueAt - performance.now());
      // A timer's own coarseness would otherwise count towards the calm median, and flatter every ratio.
      sent.push(send(performance.now() - dueAt < 2 ? performance.now() : dueAt));
    }
  }
  const sending = keepSending();
  return {
    async stop() {
      isOver = true;
      await sending;
      const results = await Promise.all(sent);
      for (const socket of idle) socket.close();
      return results;
    },
  };
}
