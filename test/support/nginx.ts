import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { freePort } from './postgres.js';
import { createSandbox, findProgram } from './system-programs.js';

const [nginx, openssl] = ['nginx', 'openssl'].map(findProgram);

export const hasNginx = Boolean(nginx && openssl);

export const PASSWORD = { username: 'staff', password: 'open sesame' };

/** The arguments for openssl that write HOST.key and HOST.crt. */
export const newCertificate = (host: string) =>
  `req -x509 -newkey ec -pkeyopt ec_paramgen_curve:P-256 -nodes -subj /CN=${host} -keyout ${host}.key -out ${host}.crt`.split(
    ' ',
  );

/** Fails if the page no longer has the text, and so never leaves nginx with an address that is not the test's own. */
function replace(config: string, text: string, replacement: string) {
  if (!config.includes(text)) throw new Error(`docs/proxy.md no longer has "${text}".`);
  return config.replaceAll(text, () => replacement);
}

/** The configuration of docs/proxy.md, with nothing changed but its addresses and the folder of its files. */
function documentedConfig({ folder, listen, upstream, asksForPassword }) {
  const blocks = readFileSync('docs/proxy.md', 'utf8').matchAll(/```nginx\n([^]*?)```/g);
  const [main, realm, askForPassword] = [...blocks].map(([, block]) => block);
  let config = asksForPassword ? realm + replace(main, 'location /ads/ {', `location /ads/ {${askForPassword}`) : main;
  config = replace(config, 'listen 443 ssl;', listen);
  config = replace(config, '127.0.0.1:4000', upstream);
  return replace(config, '/etc/nginx', folder);
}

/** A real nginx in front of a server. It also listens without TLS, for clients that would refuse its certificate. */
export async function startNginx(server: { url: string }, { asksForPassword = false } = {}) {
  const sandbox = createSandbox();
  const { folder } = sandbox;
  const [plain, secure] = [`127.0.0.1:${await freePort()}`, `127.0.0.1:${await freePort()}`];
  const listen = `listen ${plain}; listen ${secure} ssl;`;
  const temporaryPaths = ['client_body', 'proxy', 'fastcgi', 'uwsgi', 'scgi'].map((use) => `${use}_temp_path ${use};`);
  const config = `daemon off; pid nginx.pid; events {}
    http {
      access_log off; types { text/csv csv; } ${temporaryPaths.join(' ')}
      ${documentedConfig({ folder, listen, upstream: new URL(server.url).host, asksForPassword })}
    }`;
  writeFileSync(join(folder, 'nginx.conf'), config);
  writeFileSync(join(folder, 'candor.htpasswd'), `${PASSWORD.username}:{PLAIN}${PASSWORD.password}\n`);
  sandbox.run(openssl, ...newCertificate('shop.example'));

  const args = ['-p', folder, '-c', 'nginx.conf', '-e', 'stderr'];
  sandbox.run(nginx, ...args, '-t');
  await sandbox.serveUntil(() => fetch(`http://${plain}/ads/metrics`), nginx, ...args);
  return { url: `http://${plain}/ads`, secureUrl: `https://${secure}/ads`, stop: sandbox.remove };
}
