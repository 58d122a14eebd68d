import { textAt } from '../../../files/field.js';
import type { Row } from '../../../files/sheet.js';
import { isUnset } from '../../../files/vocabulary.js';
import { columnsFor, type Columns } from './columns.js';
import type { Role } from './dialect.js';
import { flagOf } from './row-labels.js';
import { actionNamed, statusNamed } from './vocabulary.js';

/** A word that is not known stops a bid, since it may mean that. */
const SEVERITY = { enabled: 0, unknown: 1, paused: 2, removed: 3 };
export type State = keyof typeof SEVERITY;

/** What a row says about itself and about its parents. */
export interface States {
  own?: State;
  adGroup?: State;
  campaign?: State;
}

const worseOf = (a: State | undefined, b: State | undefined) => (!a || (b && SEVERITY[b] > SEVERITY[a]) ? b : a);

export const worstOf = (a?: State, b?: State, c?: State) => worseOf(worseOf(a, b), c);

export const isStopped = (state: State | undefined) => state !== undefined && state !== 'enabled';

/** As in "Campaign paused" and "AD_GROUP_STATUS_ENABLED". */
const ABOUT_A_PARENT = /^(campaign|ad[ _]?group)[ _](?:status[ _])?(.+)/i;
/** As in "Eligible (limited)". */
const EXPLANATION = / ?\(.*/;

const LEVELS: [Role, keyof States][] = [
  ['status', 'own'],
  ['servingStatus', 'own'],
  ['adGroupStatus', 'adGroup'],
  ['campaignStatus', 'campaign'],
];

function labelsFor(row: Row, columns: Columns, role: Role): string[] {
  const texts = columnsFor(columns, role).map(({ index }) => textAt(row, index));
  return texts.filter((text): text is string => text !== undefined && !isUnset(text));
}

function readStatus(label: string, columnLevel: keyof States): { level: keyof States; state: State } {
  const [, parent, word = label] = ABOUT_A_PARENT.exec(label) ?? [];
  const state = statusNamed(word) ?? statusNamed(word.replace(EXPLANATION, '')) ?? 'unknown';
  // An explanation may take back what stands before it: "Eligible (campaign paused)".
  const isTakenBack = state === 'enabled' && /paused|removed|deleted|ended/i.test(word);
  const parentLevel = parent?.toLowerCase() === 'campaign' ? 'campaign' : 'adGroup';
  return { level: parent ? parentLevel : columnLevel, state: isTakenBack ? 'paused' : state };
}

/** Reads every column that can stop a row. At each level the worst holds. */
export function statesOf(row: Row, columns: Columns): States {
  const states: States = {};
  const lower = (level: keyof States, state: State) => (states[level] = worstOf(states[level], state));

  for (const [role, columnLevel] of LEVELS) {
    for (const label of labelsFor(row, columns, role)) {
      const { level, state } = readStatus(label, columnLevel);
      if (role !== 'servingStatus' || state !== 'enabled') lower(level, state);
    }
  }
  for (const label of labelsFor(row, columns, 'action')) {
    const action = actionNamed(label) ?? 'unknown';
    if (action !== 'kept') lower('own', action);
  }
  for (const header of columnsFor(columns, 'isPaused')) {
    const isPaused = flagOf(row, header);
    if (isPaused !== undefined) lower('own', isPaused ? 'paused' : 'enabled');
  }
  if (columnsFor(columns, 'isRemoved').some((header) => flagOf(row, header))) lower('own', 'removed');
  return states;
}
