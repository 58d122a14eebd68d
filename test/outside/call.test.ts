import { once } from 'node:events';
import { createServer } from 'node:http';
import { connect } from 'node:net';
import { afterAll, expect, test } from 'vitest';
import { callOutside } from '../../src/outside/call.js';

// No name is looked up here, and every connection goes to this server, whatever address the client asks for.
const requests = [];
const server = createServer((request, response) => {
  requests.push([request.headers.host, request.headers.authorization]);
  const { pathname, searchParams } = new URL(request.url, 'http://any');
  if (pathname === '/redirect') response.writeHead(302, { location: searchParams.get('to') ?? '/redirect' }).end();
  else if (pathname === '/endless') response.write('x'.repeat(100));
  else if (pathname === '/unframed') request.socket.write('HTTP/1.0 200 OK\r\n\r\nhalf');
  else response.end('whole');
}).listen(0, '127.0.0.1');
await once(server, 'listening');
afterAll(() => void server.close().closeAllConnections());

const PUBLIC = '93.184.216.34';
const NAMES = { 'shop.example': [PUBLIC], 'cdn.example': [PUBLIC], 'inner.example': ['10.0.0.7'] };

function fakeNetwork(names = NAMES) {
  const asked = [];
  const network = {
    resolve: async (host) => names[host],
    connect: (address) => (asked.push(address), connect(server.address().port, '127.0.0.1')),
  };
  async function get(url, { allowedNetworks = [], patienceMs = 60_000, ...call } = {}) {
    let text = '';
    const onBytes = (bytes) => void (text += bytes);
    await callOutside(
      { url, timeLimitMs: 60_000, mostBytes: 1000, onBytes, ...call },
      { allowedNetworks, patienceMs },
      network,
    );
    return text;
  }
  return { asked, get };
}

test.each(
  `127.0.0.1 2130706433 0x7f.1 0.0.0.0 10.1.2.3 172.16.0.1 192.168.1.1 169.254.1.1 100.64.0.1 224.0.0.1 [::1] [::]
   [::ffff:10.0.0.1] [::10.0.0.1] [fe80::1] [fd00::1] [64:ff9b::a00:1] [2002:a00:1::] inner.example`.split(/\s+/),
)('%s is refused before any connection, also after a redirect', async (host) => {
  const { asked, get } = fakeNetwork();
  await expect(get(`http://${host}/`)).rejects.toMatchObject({ code: 'FORBIDDEN' });
  expect(asked).toEqual([]);
  await expect(get(`http://shop.example/redirect?to=http://${host}/`)).rejects.toThrow('is not a public address');
  expect(asked).toEqual([PUBLIC]);
});

test('a name is refused if any of its addresses is private, unless the operator allows that one', async () => {
  const { asked, get } = fakeNetwork({ 'both.example': ['10.0.0.7', PUBLIC] });
  await expect(get('http://both.example/', { allowedNetworks: ['10.1.0.0/16', 'fd00::/8'] })).rejects.toThrow(
    'not a public',
  );
  for (const network of ['10.0.0.0/24', '10.0.0.7'])
    expect(await get('http://both.example/', { allowedNetworks: [network] })).toBe('whole');
  expect(asked).toEqual(['10.0.0.7', '10.0.0.7']);
});

test('credentials follow a redirect within their host, and no further', async () => {
  requests.length = 0;
  const url = `http://shop.example/redirect?to=${encodeURIComponent('/redirect?to=http://cdn.example/')}`;
  expect(await fakeNetwork().get(url, { headers: { authorization: 'secret' } })).toBe('whole');
  expect(requests).toEqual([
    ['shop.example', 'secret'],
    ['shop.example', 'secret'],
    ['cdn.example', undefined],
  ]);
});

test.each([
  ['/redirect', {}, 'redirects more than 5 times'],
  ['/redirect', { method: 'POST', body: '{}' }, 'answered with the status 302'],
  ['/redirect?to=ftp://cdn.example/', {}, 'an address that is not http'],
  ['/', { mostBytes: 4 }, 'sends more than 4 bytes'],
  ['/endless', { mostBytes: 50 }, 'sends more than 50 bytes'],
  ['/endless', { timeLimitMs: 200 }, 'took more than 0.2 s'],
  ['/endless', { patienceMs: 500 }, 'sent nothing for 0.5 s'],
  ['/unframed', { patienceMs: 500 }, 'sent nothing for 0.5 s'],
])('%s with %j fails', async (path, call, reason) => {
  await expect(fakeNetwork().get(`http://shop.example${path}`, call)).rejects.toThrow(reason);
});

test('https is never spoken in the clear', async () => {
  requests.length = 0;
  await expect(fakeNetwork().get('https://shop.example/')).rejects.toMatchObject({ code: 'UNAVAILABLE' });
  expect(requests).toEqual([]);
});
