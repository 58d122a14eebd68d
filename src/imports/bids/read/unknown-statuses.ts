import { distinct } from '../../../core/collections.js';
import { textAt } from '../../../files/field.js';
import { flagNamed, isUnset, squeezed } from '../../../files/vocabulary.js';
import { fileWarning, type Warnings } from '../../../files/warnings.js';
import type { Role } from './dialect.js';
import type { Header, Table } from './headers.js';
import { statusNamed } from './vocabulary.js';

const STATUS_ROLES: (Role | undefined)[] = ['status', 'servingStatus', 'isPaused', 'action'];

/** Parts of the words for a status, and for active and paused, in many languages. They are matched without accents. */
const STATUS_STEMS = [
  'status, statut, state, stato, stav, estado, estat, etat, zustand, toestand, durum, allapot, trạng thái',
  'activ, actif, aktiv, aktyw, aktif, attiv, ativo, enabled, paus',
  'статус, состояние, стан, актив, κατάσταση, סטטוס, حالة, स्थिति, สถานะ, ステータス, 状態, 状态, 狀態, 상태',
].flatMap((list) => list.split(',').map(squeezed));
/** These are words only on their own. */
const SHORT_STATUS_WORDS = /(?<!\p{L})(stan|tila|stare)(?!\p{L})/iu;

/** A status takes one of a few short values. */
const MOST_STATUSES = 6;
const LONGEST_STATUS = 40;

const namesAStatus = ({ text }: Header) =>
  SHORT_STATUS_WORDS.test(text) || STATUS_STEMS.some((stem) => squeezed(text).includes(stem));

const isStatusWord = (text: string) => statusNamed(text) !== undefined && flagNamed(text) === undefined;

/**
 * Finds the columns that may say whether a keyword runs, though their headers are not known. One whose header and
 * values both speak of a status is returned, to be read. Any other earns a warning. In a file with no status column,
 * that is each column of a few short words, since those may be in any language.
 */
export function unknownStatusColumns(headers: Header[], { sample }: Table, warnings: Warnings): Header[] {
  const hasStatus = headers.some(({ role }) => STATUS_ROLES.includes(role));
  const [read, unread]: [Header[], Header[]] = [[], []];
  for (const header of headers.filter(({ role }) => !role)) {
    const values = distinct(sample.flatMap((row) => textAt(row, header.index) ?? [])).filter((text) => !isUnset(text));
    const areFewWords =
      values.length > 0 &&
      values.length <= MOST_STATUSES &&
      values.every((text) => text.length <= LONGEST_STATUS && /^[\p{L}\p{M}][^\d/]*$/u.test(text));
    if (namesAStatus(header)) (values.length > 0 && values.every(isStatusWord) ? read : unread).push(header);
    else if (areFewWords && (!hasStatus || values.some(isStatusWord))) unread.push(header);
  }
  const namesOf = (found: Header[]) => ({ columns: found.map(({ text, index }) => text || String(index + 1)) });
  if (read.length > 0) warnings.note(fileWarning('guessedStatusColumns', namesOf(read)));
  if (unread.length > 0) warnings.note(fileWarning('unreadStatusColumns', namesOf(unread)));
  return read;
}
