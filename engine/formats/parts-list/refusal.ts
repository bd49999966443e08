import type { ImportDoubt, ListAnswer } from '../../model/import-preview.ts';
import { InputError } from '../../model/input-error.ts';
import type { List } from './read-list.ts';

const MAX_BAD_ROWS_SHOWN = 10;

/** A list that cannot be imported as it is. */
export class ListError extends InputError {
  /** The option that would let the import go on, for the command line to name as a flag. */
  remedy?: 'decimalMark' | 'skipBadRows' | 'columns';
  /** The readings to choose from, where there are such. */
  answers: readonly ListAnswer[] = [];
}

/** The doubts that do not stop an import, as notes. */
export function warningsOf(doubts: readonly ImportDoubt[]): string[] {
  return doubts.filter(({ blocks }) => !blocks).map(({ text }) => `warning: ${text}`);
}

/** Throws a `ListError` that names every reason why a list is not ready. */
export function requireReady(list: Omit<List, 'netLines'>, source: string): void {
  const { ready, problems, rows, questions, doubts, guessed, columns } = list;
  if (ready) return;
  const bad = rows.filter(({ status }) => status === 'bad');
  const blocking = doubts.filter(({ blocks }) => blocks);
  const faults = [
    ...problems,
    ...blocking.map(({ text }) => text),
    ...bad.slice(0, MAX_BAD_ROWS_SHOWN).map(({ line, cause }) => `line ${line}: ${cause}`),
  ];
  if (bad.length > MAX_BAD_ROWS_SHOWN) faults.push(`and ${bad.length - MAX_BAD_ROWS_SHOWN} more bad rows`);
  const error = new ListError(faults.map((fault) => `${source}: ${fault}`).join('\n'));
  error.answers = blocking.flatMap(({ choices }) => choices.map(({ answer }) => answer));
  const isGuessAtFault = bad.some(({ column }) => guessed.some((role) => columns[role] === column));
  if (questions.length > 0) error.remedy = 'decimalMark';
  else if (
    blocking.length > 0 ||
    isGuessAtFault ||
    rows.some(({ cause }) => cause === 'the columns are not known')
  )
    error.remedy = 'columns';
  else if (bad.length > 0) error.remedy = 'skipBadRows';
  throw error;
}
