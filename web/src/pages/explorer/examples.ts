import { graphql } from '../../generated';
import type { SessionRole } from '../../session/session';

// Tagged like every other operation, so that an example which no longer fits the schema fails the build.
const WHO_AM_I = graphql(`
  query WhoAmI {
    viewer {
      isOperator
      role
      tenant {
        name
        currency
        timeZone
        today
      }
    }
  }
`);

const SPEND_BY_KEYWORD = graphql(`
  query SpendByKeyword {
    spendReport {
      spend
      overAllowance
      byKeyword(first: 5) {
        nodes {
          keyword
          impressions
          clicks
          spend
        }
      }
    }
  }
`);

const LATEST_AUCTIONS = graphql(`
  query LatestAuctions {
    auctions(first: 3) {
      nodes {
        ranAt
        query
        winners {
          slot
          advertiser {
            name
          }
          pricePerClick
          priceExplanation
        }
      }
    }
  }
`);

const TRY_A_MARKET = graphql(`
  query TryAMarket {
    simulateAuction(
      input: {
        mechanism: STABLE_MATCHING
        ctrs: ["0.3", "0.25"]
        bidders: [{ name: "A", bid: "5" }, { name: "B", bid: "4", unlimitedAllowance: true }, { name: "C", bid: "2" }]
      }
    ) {
      efficiency
      winners {
        slot
        name
        pricePerClick
        utility
      }
    }
  }
`);

const LIST_SLOT_SETS = graphql(`
  query ListSlotSets {
    slotSets {
      nodes {
        id
        name
        ctrs
        mechanism
      }
    }
  }
`);

const SELL_SLOTS = graphql(`
  mutation SellSlots {
    runAuction(input: { slotSetId: "the slot set's id", query: "running shoes" }) {
      id
      winners {
        slot
        ad {
          title
          url
        }
        pricePerClick
        clickToken
      }
    }
  }
`);

const LIST_TENANTS = graphql(`
  query ListTenants {
    tenants {
      nodes {
        id
        name
        currency
        suspended
      }
    }
  }
`);

const EXAMPLES = {
  ADVERTISER: [SPEND_BY_KEYWORD, LATEST_AUCTIONS],
  ANALYST: [LATEST_AUCTIONS, SPEND_BY_KEYWORD, TRY_A_MARKET],
  ADMIN: [LATEST_AUCTIONS, TRY_A_MARKET, LIST_SLOT_SETS, SELL_SLOTS],
  PUBLISHER: [LIST_SLOT_SETS, SELL_SLOTS],
  OPERATOR: [LIST_TENANTS],
};

export const examplesFor = (role: SessionRole) =>
  [...EXAMPLES[role], WHO_AM_I].map((example) => ({ query: `${example.toString().trim()}\n` }));
