import type { ApolloServer } from '@apollo/server';
import type { Logger } from 'pino';
import type { Context, Services } from '../graphql/context.js';
import type { Gate } from './gate.js';
import type { Metrics } from './metrics.js';
import type { Settings } from './settings.js';

/** What the HTTP server and its routes are made from. */
export interface HttpParts {
  settings: Settings;
  log: Logger;
  metrics: Metrics;
  apollo: ApolloServer<Context>;
  gate: Gate;
  services: Services;
}
