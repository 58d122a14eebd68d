import { withClient } from '../../src/db/connection.js';

/** Drops the databases whose names start with the prefix, on each of the servers. */
export async function dropDatabases(serverUrls: string[], prefix: string): Promise<void> {
  for (const url of serverUrls) {
    await withClient(url, async (client) => {
      const { rows } = await client.query('SELECT datname FROM pg_database WHERE starts_with(datname, $1)', [prefix]);
      for (const { datname } of rows) {
        // FORCE is refused to an ordinary user while autovacuum is at work there, which a plain DROP stops by itself.
        await client
          .query(`DROP DATABASE ${datname} WITH (FORCE)`)
          .catch(() => client.query(`DROP DATABASE ${datname}`));
      }
    });
  }
}
