import { graphql } from '../generated';

graphql(`
  fragment Paging on PageInfo {
    hasNextPage
    endCursor
  }
`);

graphql(`
  fragment Sentence on Message {
    code
    values {
      name
      kind
      value
    }
    text
  }
`);

graphql(`
  fragment Limits on Advertiser {
    allowance {
      amount
      unlimited
      period
      pacing
      used
      remaining
      renewsAt
      runsOutAt
    }
    budget {
      ...BudgetStanding
    }
  }
`);

graphql(`
  fragment BudgetStanding on Budget {
    amount
    period
    pacing
    spent
    remaining
    renewsAt
    runsOutAt
  }
`);

graphql(`
  fragment Key on ApiKey {
    id
    name
    role
    lastCharacters
    createdAt
    revokedAt
    advertiser {
      name
    }
  }
`);
