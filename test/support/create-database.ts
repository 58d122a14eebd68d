import { withClient } from '../../src/db/connection.js';

/** Makes a database on a server, and returns its URL. `options` go to CREATE DATABASE. */
export async function createDatabaseOn(serverUrl: string, name: string, options: string): Promise<string> {
  await withClient(serverUrl, (client) => client.query(`CREATE DATABASE ${name} ${options}`));
  return Object.assign(new URL(serverUrl), { pathname: name }).href;
}
