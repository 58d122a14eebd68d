import { graphql } from '../../generated';

graphql(`
  fragment ScenarioSums on Scenario {
    name
    seeds
    efficiency
    fillRate
    gainerCount
    loserCount
    welfare {
      mean
      low
      high
    }
    revenue {
      mean
      low
      high
    }
    utility {
      mean
      low
      high
    }
    advertisers(first: 8) {
      advertiser {
        id
        name
      }
      utilityChange
      paymentChange
      impressionChange
    }
  }
`);

export const WHAT_IF = graphql(`
  query WhatIf($input: WhatIfInput!) {
    whatIf(input: $input) {
      sample {
        ...SampleSize
      }
      heldFixed
      original {
        ...ScenarioSums
      }
      scenarios {
        ...ScenarioSums
      }
    }
  }
`);
