import { readFileSync } from 'node:fs';
import { makeExecutableSchema } from '@graphql-tools/schema';
import { packagePath } from '../core/package-root.js';
import { enforcePermissions } from './permissions.js';
import { advertiserResolvers } from './resolvers/advertisers.js';
import { analysisResolvers } from './resolvers/analysis.js';
import { auctionResolvers } from './resolvers/auctions.js';
import { bidResolvers } from './resolvers/bids.js';
import { billingResolvers } from './resolvers/billing.js';
import { bulkResolvers } from './resolvers/bulk.js';
import { campaignResolvers } from './resolvers/campaigns.js';
import { feedResolvers } from './resolvers/feeds.js';
import { fundsResolvers } from './resolvers/funds.js';
import { pacingResolvers } from './resolvers/pacing.js';
import { productResolvers } from './resolvers/products.js';
import { reportResolvers } from './resolvers/reports.js';
import { sessionResolvers } from './resolvers/sessions.js';
import { slotResolvers } from './resolvers/slots.js';
import { tableResolvers } from './resolvers/tables.js';
import { taskResolvers } from './resolvers/tasks.js';
import { tenantResolvers } from './resolvers/tenants.js';
import { scalars } from './scalars.js';

export const createSchema = (typeDefs = readFileSync(packagePath('schema.graphql'), 'utf8')) =>
  enforcePermissions(
    makeExecutableSchema({
      typeDefs,
      resolvers: [
        scalars,
        tenantResolvers,
        sessionResolvers,
        advertiserResolvers,
        campaignResolvers,
        pacingResolvers,
        slotResolvers,
        productResolvers,
        feedResolvers,
        bidResolvers,
        bulkResolvers,
        auctionResolvers,
        billingResolvers,
        fundsResolvers,
        reportResolvers,
        tableResolvers,
        analysisResolvers,
        taskResolvers,
      ],
    }),
  );
