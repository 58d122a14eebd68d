import { type Change, FIRST_NOTES_KEPT, type Note } from '../../../tenants/change.js';
import type { ImportJob } from './job.js';

/** Only a list of negative keywords gets longer. Many of those could outgrow an answer. */
const LONGEST_VALUE = 1000;

const shortened = (value: string | null) =>
  value !== null && value.length > LONGEST_VALUE ? `${value.slice(0, LONGEST_VALUE).toWellFormed()}…` : value;

const listed = ({ subject, isNew, changes }: Note) => ({
  subject: subject.kind,
  subjectName: subject.name,
  isNew,
  fields: changes.map(({ field, before, after }) => ({ field, before: shortened(before), after: shortened(after) })),
});

/** What an import did, or would do. Its changes are the entries that it makes in the audit trail. */
export const summaryOf = ({ file, counts, warnings }: ImportJob, parts: readonly Change[]) => ({
  ...counts,
  warningMessages: [...file.warnings, ...warnings.list()],
  changeCount: parts.reduce((count, part) => count + part.entryCount, 0),
  changes: parts
    .flatMap((part) => part.firstNotes)
    .slice(0, FIRST_NOTES_KEPT)
    .map(listed),
});

export type ImportSummary = ReturnType<typeof summaryOf>;
