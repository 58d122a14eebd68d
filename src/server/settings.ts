import { resolve } from 'node:path';
import { z } from 'zod';
import { isPostgresUrl } from '../db/url.js';
import { isNetwork } from '../outside/addresses.js';

const whole = (least: number, most: number) => {
  const message = `must be a whole number from ${least} to ${most}`;
  return z.string().regex(/^\d+$/, message).transform(Number).pipe(z.number().min(least, message).max(most, message));
};

const postgresUrl = z
  .string()
  .refine(isPostgresUrl, 'must be a URL such as postgresql://user:password@host:5432/candor');

const isOrigin = (text: string) => URL.canParse(text) && new URL(text).origin === text;

const LOG_LEVELS = ['debug', 'info', 'warn', 'error', 'silent'] as const;

const variables = z.object({
  PORT: whole(0, 65_535).default(4000),
  HOST: z
    .string()
    .regex(/^[\w.:%-]+$/, 'must be an address or a host name')
    .default('127.0.0.1'),
  DATABASE_URL: postgresUrl.optional(),
  CANDOR_REPLICA_URL: postgresUrl.optional(),
  CANDOR_DATA_DIR: z.string().default('.candor'),
  CANDOR_ARCHIVE_DIR: z.string().optional(),
  CANDOR_RUN_TASKS: z.stringbool('must be true or false').default(true),
  CANDOR_OPERATOR_KEY: z
    .string()
    .regex(/^[!-~]+$/, 'must be printable ASCII without spaces')
    .optional(),
  CANDOR_POOL_SIZE: whole(2, 500).default(10),
  CANDOR_QUEUE_CAPACITY: whole(1, 1_000_000).default(20_000),
  CANDOR_CACHE_CAPACITY: whole(1, 100_000_000).default(1_500_000),
  CANDOR_WARM_UP_SECONDS: whole(0, 3600).default(60),
  CANDOR_CLICK_TOKEN_SECONDS: whole(1, 90 * 86_400).default(86_400),
  CANDOR_CORS_ORIGINS: z
    .string()
    .transform((text) => text.split(',').map((origin) => origin.trim()))
    .refine((origins) => origins.every(isOrigin), 'must be origins such as https://shop.example, with commas between')
    .default([]),
  CANDOR_ALLOWED_NETWORKS: z
    .string()
    .transform((text) => text.split(',').map((network) => network.trim()))
    .refine(
      (networks) => networks.every(isNetwork),
      'must be addresses or ranges such as 10.1.0.0/16, with commas between',
    )
    .default([]),
  CANDOR_CALL_TIMEOUT_SECONDS: whole(1, 3600).default(60),
  CANDOR_LOG_LEVEL: z.enum(LOG_LEVELS, `must be one of ${LOG_LEVELS.join(', ')}`).default('info'),
});

export const SETTING_NAMES = Object.keys(variables.shape);

/** An empty variable counts as unset. An error names the variable but not its value, which may be secret. */
export function readSettings(environment: NodeJS.ProcessEnv) {
  const result = variables.safeParse(
    Object.fromEntries(Object.entries(environment).filter(([, value]) => value !== '')),
  );
  if (!result.success)
    throw new Error(result.error.issues.map(({ path, message }) => `${String(path[0])} ${message}.`).join('\n'));
  const given = result.data;
  return {
    port: given.PORT,
    host: given.HOST,
    databaseUrl: given.DATABASE_URL,
    replicaUrl: given.CANDOR_REPLICA_URL,
    dataDir: resolve(given.CANDOR_DATA_DIR),
    archiveFolder: given.CANDOR_ARCHIVE_DIR && resolve(given.CANDOR_ARCHIVE_DIR),
    runsTasks: given.CANDOR_RUN_TASKS,
    operatorKey: given.CANDOR_OPERATOR_KEY,
    poolSize: given.CANDOR_POOL_SIZE,
    queueCapacity: given.CANDOR_QUEUE_CAPACITY,
    cacheCapacity: given.CANDOR_CACHE_CAPACITY,
    warmUpMs: given.CANDOR_WARM_UP_SECONDS * 1000,
    clickTokenLifetimeMs: given.CANDOR_CLICK_TOKEN_SECONDS * 1000,
    corsOrigins: given.CANDOR_CORS_ORIGINS,
    outside: { allowedNetworks: given.CANDOR_ALLOWED_NETWORKS, patienceMs: given.CANDOR_CALL_TIMEOUT_SECONDS * 1000 },
    logLevel: given.CANDOR_LOG_LEVEL,
  };
}

export type Settings = ReturnType<typeof readSettings>;
