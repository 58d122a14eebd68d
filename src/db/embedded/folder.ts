import { mkdirSync } from 'node:fs';
import { join, resolve } from 'node:path';

export type Folder = ReturnType<typeof openFolder>;

/** Makes the embedded database's folder under the data folder, if it is missing, and names what lies in it. */
export function openFolder(dataDir: string) {
  const root = resolve(dataDir, 'postgres');
  mkdirSync(resolve(dataDir), { recursive: true });
  // Without /proc, root can hand PostgreSQL's account its cluster only by path, so that account must be let through.
  const mode = process.platform !== 'linux' && process.getuid?.() === 0 ? 0o711 : 0o700;
  mkdirSync(root, { recursive: true, mode });
  return {
    root,
    /** PostgreSQL's data directory. It exists only once it is complete. */
    cluster: join(root, 'cluster'),
    /** Where initdb works. */
    staging: join(root, 'staging'),
    password: join(root, 'password'),
    log: join(root, 'postgres.log'),
    /** Held by the Candor process that runs the database. */
    ownerLock: join(root, 'owner.lock'),
    /** Held by every PostgreSQL process of this folder. */
    postgresLock: join(root, 'postgres.lock'),
  };
}
