import { lookup } from 'node:dns/promises';
import { once } from 'node:events';
import { type IncomingMessage, request as httpRequest } from 'node:http';
import { connect, isIP, type Socket } from 'node:net';
import { connect as connectTls } from 'node:tls';
import { CandorError, unavailable } from '../core/errors.js';
import { mayCall } from './addresses.js';

// The one way to call an address that a tenant has typed. A URL may hold a secret, so errors name only its host.

export interface OutsideSettings {
  /** Private addresses and ranges that may be called all the same. */
  allowedNetworks: string[];
  /** How long the other side may send nothing. */
  patienceMs: number;
}

export interface Call {
  url: string;
  method?: 'GET' | 'POST';
  /** They may hold credentials, so they go only to the URL's own host. */
  headers?: Record<string, string>;
  body?: string;
  timeLimitMs: number;
  mostBytes: number;
  /** Gets the body of a successful answer, a piece at a time. */
  onBytes?(bytes: Buffer): Promise<void> | void;
}

/** Tests put their own in its place. */
export interface Network {
  resolve(host: string): Promise<string[]>;
  connect(address: string, port: number): Socket;
}

const REAL_NETWORK: Network = {
  resolve: async (host) => (await lookup(host, { all: true })).map(({ address }) => address),
  connect: (host, port) => connect({ host, port }),
};

const MOST_REDIRECTS = 5;
const REDIRECTS = new Set([301, 302, 303, 307, 308]);
/** With a host's other addresses still to try, one that is dead must not use up the time. */
const CONNECT_MS = 5000;

const hostOf = (url: URL) => url.hostname.replace(/^\[|\]$/g, '');

/** Connects to the very address that it has checked, so a second look-up cannot give another. */
async function openSocket(url: URL, settings: OutsideSettings, network: Network, signal: AbortSignal): Promise<Socket> {
  const host = hostOf(url);
  const addresses = isIP(host) ? [host] : await network.resolve(host);
  if (!addresses.every((address) => mayCall(address, settings.allowedNetworks))) {
    const reason = `${host} is not a public address. The operator can allow it with CANDOR_ALLOWED_NETWORKS.`;
    throw new CandorError('FORBIDDEN', reason);
  }
  const isSecure = url.protocol === 'https:';
  for (const [index, address] of addresses.entries()) {
    const isLast = index === addresses.length - 1;
    const socket = network.connect(address, Number(url.port) || (isSecure ? 443 : 80));
    const timer = setTimeout(
      () => socket.destroy(unavailable(`${host} did not answer.`)),
      isLast ? settings.patienceMs : CONNECT_MS,
    );
    try {
      await once(socket, 'connect', { signal });
      return isSecure ? connectTls({ socket, host, servername: isIP(host) ? undefined : host }) : socket;
    } catch (error) {
      socket.destroy();
      if (isLast || signal.aborted) throw error;
    } finally {
      clearTimeout(timer);
    }
  }
  throw unavailable(`${host} has no address.`);
}

function send(socket: Socket, url: URL, call: Call, headers: Call['headers']): Promise<IncomingMessage> {
  return new Promise((resolve, reject) => {
    const options = { method: call.method, headers: { 'user-agent': 'Candor', host: url.host, ...headers } };
    httpRequest({ ...options, path: url.pathname + url.search, createConnection: () => socket }, resolve)
      .on('error', reject)
      .end(call.body);
  });
}

async function receive(response: IncomingMessage, host: string, call: Call): Promise<void> {
  const tooLarge = () =>
    new CandorError('LIMIT_EXCEEDED', `${host} sends more than ${call.mostBytes.toLocaleString('en-US')} bytes.`);
  if (Number(response.headers['content-length']) > call.mostBytes) throw tooLarge();
  let size = 0;
  for await (const bytes of response as AsyncIterable<Buffer>) {
    if ((size += bytes.length) > call.mostBytes) throw tooLarge();
    await call.onBytes?.(bytes);
  }
}

function nextUrl(from: URL, location: string): URL {
  const to = URL.canParse(location, from.href) ? new URL(location, from) : undefined;
  if (to?.protocol === 'https:' || (to?.protocol === 'http:' && from.protocol === 'http:')) return to;
  throw unavailable(`${from.hostname} redirects to an address that is not ${from.protocol.slice(0, -1)}.`);
}

/** The same server, or its secure side. */
const isOwnHost = (given: URL, url: URL) =>
  url.origin === given.origin || (url.host === given.host && url.protocol === 'https:');

/** A fault of our own, such as a full disk, is left as it is. */
function explain(error: unknown, host: string): unknown {
  const { code, syscall } = error as NodeJS.ErrnoException;
  if (
    error instanceof CandorError ||
    !code ||
    (syscall === 'write' && !['EPIPE', 'ECONNRESET', 'EPROTO'].includes(code))
  )
    return error;
  if (syscall === 'getaddrinfo') return unavailable(`The name ${host} cannot be found.`);
  if (code === 'ECONNRESET') return unavailable(`${host} broke the connection off before its answer was complete.`);
  return unavailable(`The call to ${host} failed with ${code}.`);
}

/** Resolves once the whole of a 2xx answer has arrived. Only a GET follows redirects, and each is checked anew. */
export async function callOutside(call: Call, settings: OutsideSettings, network = REAL_NETWORK): Promise<void> {
  const given = new URL(call.url);
  const deadline = AbortSignal.timeout(call.timeLimitMs);
  for (let url = given, redirects = 0; ; redirects++) {
    const host = url.hostname;
    const stalled = new AbortController();
    let socket: Socket | undefined;
    const hangUp = () => socket?.destroy();
    deadline.addEventListener('abort', hangUp);
    try {
      socket = await openSocket(url, settings, network, deadline);
      socket.setTimeout(settings.patienceMs, () => (stalled.abort(), hangUp()));
      const response = await send(socket, url, call, isOwnHost(given, url) ? call.headers : undefined);
      const { statusCode: status = 0, headers } = response;
      if (status >= 200 && status < 300) {
        await receive(response, host, call);
        // An answer that has no stated length ends when its socket does, also if it was we who hung up.
        return AbortSignal.any([deadline, stalled.signal]).throwIfAborted();
      }
      response.destroy();
      if (!REDIRECTS.has(status) || !headers.location || call.method === 'POST')
        throw unavailable(`${host} answered with the status ${status}.`);
      if (redirects === MOST_REDIRECTS)
        throw unavailable(`${given.hostname} redirects more than ${MOST_REDIRECTS} times.`);
      url = nextUrl(url, headers.location);
    } catch (error) {
      if (deadline.aborted) throw unavailable(`${host} took more than ${call.timeLimitMs / 1000} s to answer.`);
      if (stalled.signal.aborted) throw unavailable(`${host} sent nothing for ${settings.patienceMs / 1000} s.`);
      throw explain(error, host);
    } finally {
      deadline.removeEventListener('abort', hangUp);
      hangUp();
    }
  }
}
