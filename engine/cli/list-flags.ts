import { InvalidArgumentError, Option, type Command } from 'commander';
import { familyOf } from '../formats/import-files.ts';
import type { PartsListOptions } from '../formats/parts-list/options.ts';
import { isLinear, stockOf } from '../model/cutting/stock.ts';
import { COLUMN_ROLES, type ListAnswer } from '../model/import-preview.ts';
import type { Job } from '../model/job.ts';
import { formatLength, formatSize } from '../model/length-text.ts';
import type { DecimalMark } from '../model/typed-number.ts';
import { needsOf, withStandardStock } from '../model/workshop/job-supplies.ts';
import { wholeNumberFrom } from './flag-lengths.ts';

type Columns = PartsListOptions['columns'];

/** The flags that are import options under the same name. */
const PLAIN_FLAGS = [
  'headerLine',
  'encoding',
  'worksheet',
  'skipLines',
  'skipBadRows',
  'deductBanding',
  'bandThickness',
  'headings',
  'multiplyHeadings',
  'countInSize',
  'fillDown',
] as const;
/** Not `decimalMark`, which also settles the lengths in other flags. */
export const LIST_ONLY_FLAGS = [...PLAIN_FLAGS, 'column', 'stockList'] as const;

export interface ListFlags extends Pick<PartsListOptions, (typeof PLAIN_FLAGS)[number] | 'decimalMark'> {
  readonly column?: Columns;
  readonly stockList?: readonly string[];
}

/** What to tell someone whose list was refused. */
const REMEDIES = {
  decimalMark: 'Say which with --decimal-mark point or --decimal-mark comma.',
  skipBadRows: 'Mend the list, or leave rows out with --skip-lines or --skip-bad-rows.',
  columns: 'Choose the columns by title or number, as in --column width=TITLE --column height=TITLE.',
} as const;

const MAX_LINES_IN_RANGE = 1e6;
export const kebab = (name: string): string => name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);

/** The flags that would let a refused list through. */
export function remedyFor(remedy: keyof typeof REMEDIES, answers: readonly ListAnswer[]): string {
  if (remedy !== 'columns' || answers.length === 0) return REMEDIES[remedy];
  const flags = answers.map(({ columns = {} }) =>
    Object.entries(columns)
      .map(([role, column]) => `--column ${kebab(role)}=${column === null ? 'none' : column + 1}`)
      .join(' '),
  );
  return answers.length > 1
    ? `Say which with\n  ${flags.join('\nor\n  ')}`
    : `Choose another column, or give ${flags[0]}.`;
}

/** Linear parts can only be cut from stock, so a list of them that comes without any gets the usual sizes. */
export function withUsualBars(
  job: Job,
  path: string,
  flags: { readonly area?: boolean },
): { job: Job; notes: string[] } {
  const isBare = job.goal.kind === 'area' && !flags.area && familyOf(path) === 'parts-list';
  if (!isBare || !job.parts.some(isLinear)) return { job, notes: [] };
  const stocked = withStandardStock(
    { guillotine: true, ...job, goal: { kind: 'sheets', stock: [] } },
    needsOf(job.parts),
  );
  const sizes = stockOf(stocked).map(({ length, width = 0, height = 0 }) =>
    length ? `bars of ${formatLength(length, job.unit)}` : `sheets of ${formatSize(width, height, job.unit)}`,
  );
  return {
    job: stocked,
    notes: [`no stock is given, so ${sizes.join(' and ')} are assumed; --bar or --stock-list says otherwise`],
  };
}

function columnFrom(text: string, earlier: Columns): Columns {
  const [, name, title] = /^([^=]+)=(.+)$/.exec(text) ?? [];
  const role = COLUMN_ROLES.find((candidate) => kebab(candidate) === name);
  if (!role)
    throw new InvalidArgumentError(
      `It must be ROLE=COLUMN, with one of the roles ${COLUMN_ROLES.map(kebab).join(', ')}.`,
    );
  const column = /^[1-9]\d{0,5}$/.test(title) ? Number(title) - 1 : title;
  return { ...earlier, [role]: title === 'none' ? null : column };
}

function decimalMarkFrom(text: string): DecimalMark {
  if (text === 'point' || text === '.') return '.';
  if (text === 'comma' || text === ',') return ',';
  throw new InvalidArgumentError('It must be point or comma.');
}

function linesFrom(text: string, earlier: number[] = []): number[] {
  return earlier.concat(
    text.split(',').flatMap((range) => {
      const [first, last = first] = range.trim().split('-', 2).map(wholeNumberFrom(1));
      if (last < first || last - first > MAX_LINES_IN_RANGE)
        throw new InvalidArgumentError('It must be like 8 or 3,7-9.');
      return Array.from({ length: last - first + 1 }, (_, step) => first + step);
    }),
  );
}

export function addListFlags(command: Command): Command {
  return command
    .optionsGroup('Parts lists (CSV, TSV, XLSX, XLS, ODS):')
    .option(
      '--column <role=column>',
      "a column's role, by title, number or none, as in width=Lng or grain=none; width runs along the grain; repeatable",
      columnFrom,
    )
    .option('--header-line <n>', 'the line of the column titles; 0 for none', wholeNumberFrom(0))
    .option('--decimal-mark <mark>', 'point or comma; settles numbers such as 1,200', decimalMarkFrom)
    .option('--encoding <name>', 'the code page of a file that is not Unicode, such as windows-1250')
    .option('--worksheet <name>', 'the worksheet that lists the parts')
    .option('--skip-lines <lines>', 'leave out these lines, as in 8 or 3,7-9', linesFrom)
    .option('--skip-bad-rows', 'leave out rows that cannot be read, and name them')
    .addOption(
      new Option('--headings <role>', 'what a heading between the rows is for the rows below').choices([
        'assembly',
        'material',
        'none',
      ]),
    )
    .option('--multiply-headings', "multiply the rows below a heading by the heading's quantity")
    .option('--count-in-size', 'the 2 in 720x560x2 is the quantity, not the thickness')
    .option('--fill-down', "a material on a group's first row holds for the blank cells below")
    .option('--no-fill-down', 'blank cells stay blank')
    .option('--deduct-banding', 'the sizes are finished sizes: saw each part smaller by its bands')
    .option('--band-thickness <length>', 'for bands whose thickness the list does not give');
}

export function listImportOptions(flags: ListFlags): PartsListOptions {
  return {
    ...Object.fromEntries(PLAIN_FLAGS.map((name) => [name, flags[name]])),
    decimalMark: flags.decimalMark,
    columns: flags.column,
    stockFiles: flags.stockList && [...flags.stockList],
  };
}
