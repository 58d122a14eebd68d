import type { Logger } from 'pino';
import type { Services } from '../graphql/context.js';
import type { Endpoint } from '../graphql/endpoint.js';
import type { Gate } from './gate.js';
import type { Metrics } from './metrics.js';
import type { Settings } from './settings.js';

/** What the HTTP server and its routes are made from. */
export interface HttpParts {
  settings: Settings;
  log: Logger;
  metrics: Metrics;
  endpoint: Endpoint;
  /** Settles once the markets of recently busy tenants are cached, or that has taken too long. */
  warmedUp: Promise<void>;
  gate: Gate;
  services: Services;
}
