import {
  ROLE_WORDS,
  type ColumnRole,
  type ImportDoubt,
  type ImportQuestion,
  type ListKind,
  type PreviewRow,
} from '../../../model/import-preview.ts';
import { InputError } from '../../../model/input-error.ts';
import type { Net, Part, Stock } from '../../../model/job.ts';
import { AmbiguousNumberError, DECIMAL_MARKS } from '../../../model/typed-number.ts';
import { quoted } from '../cell-text.ts';
import type { Columns } from '../columns/columns.ts';
import { filledCount } from '../columns/header.ts';
import { lineNames, LineNotes } from '../line-notes.ts';
import type { PartsListOptions } from '../options.ts';
import { firstCell, speaksOfTotal } from '../row-kinds.ts';
import type { TableRow } from '../table.ts';
import { DITTO, mentionsMaterial, namesSection } from '../vocabulary/cell-words.ts';
import { readNet, readPart, readStock, type Context } from './entries.ts';
import { findGroupings, withGroupCells, type Grouping } from './groups.ts';
import { bare, sizelessRow, underHeading, type Sizeless } from './headings.ts';
import type { NumberStyle } from './number-style.ts';
import { CellError, RowReader } from './row-reader.ts';
import { hasSizes, SIZE_ROLES } from './sizes.ts';
import { causeToSkip, refuseStrayCells, RowTypes } from './skipped-rows.ts';

const MARK_NAMES = { '.': 'point', ',': 'comma' } as const;
const SIZELESS_CAUSES = {
  blank: 'a blank row',
  total: 'a total',
  remark: 'a heading or remark without sizes',
  unsized: 'has no size',
} as const;

export interface Listed<Entry> {
  readonly entry: Entry;
  readonly line: number;
}

/** What the sections of one list have given so far. */
export class Reading {
  readonly rows: PreviewRow[] = [];
  readonly parts: Listed<Part>[] = [];
  readonly stock: Listed<Stock>[] = [];
  readonly nets: Listed<Net>[] = [];
  readonly assemblies = new Map<string, number>();
  readonly questions: ImportQuestion[] = [];
  readonly doubts: ImportDoubt[] = [];
  readonly notes = new LineNotes();
  hasHeadings = false;

  skip({ line, cells }: TableRow, cause: string): void {
    this.rows.push({ line, cells, status: 'skipped', cause });
    this.notes.add(line, `skipped: ${cause}`);
  }

  /** A warning that no option answers. */
  caution(text: string): void {
    this.doubts.push({ text, choices: [{ label: 'Go on', answer: {} }], blocks: false });
  }

  /** Warns of rows that were read one way, where leaving them out is the other. */
  doubtLines(lines: readonly number[], text: string, keep: string): void {
    if (lines.length === 0) return;
    this.doubts.push({
      text: `${lineNames(lines)}: ${text}`,
      choices: [
        { label: keep, answer: {} },
        { label: `Leave ${lines.length === 1 ? 'it' : 'them'} out`, answer: { skipLines: lines } },
      ],
      blocks: false,
    });
  }
}

export interface PreparedSection {
  readonly kind: ListKind;
  readonly rows: readonly TableRow[];
  /** Why a row belongs to what surrounds the entries; by the index of the row. */
  readonly frame: readonly (string | undefined)[];
  readonly columns: Columns;
  readonly style: NumberStyle;
  readonly context: Context;
  readonly isJotted?: boolean;
  /** A line above the titles, which heads the first rows if others head the later ones. */
  readonly caption?: TableRow;
}

function questionFor(line: number, { message, readings }: AmbiguousNumberError): ImportQuestion {
  const choices = DECIMAL_MARKS.map((value) => ({
    value,
    label: `${readings[value]} (decimal ${MARK_NAMES[value]})`,
  }));
  return { option: 'decimalMark', line, text: message, choices };
}

function withoutDittos(row: TableRow, above: TableRow | undefined): TableRow {
  if (!above || !row.cells.some((cell) => cell.length < 6 && DITTO.test(cell))) return row;
  return {
    ...row,
    cells: row.cells.map((cell, column) => (DITTO.test(cell) ? (above.cells[column] ?? '') : cell)),
  };
}

/** Reads the rows of one table in order, since headings speak for the rows below them. */
class SectionReader {
  readonly #section: PreparedSection;
  readonly #options: PartsListOptions;
  readonly #reading: Reading;
  readonly #types: RowTypes;
  readonly #materials: readonly string[];
  #context: Context;
  #above?: TableRow;
  readonly #unsized: number[] = [];
  readonly #ofUnknownType: number[] = [];
  readonly #warned = new Map<string, number[]>();
  readonly #groupings: Grouping[] = [];
  readonly #totals: number[] = [];
  readonly #offcuts: number[] = [];
  readonly #oddHeadings: number[] = [];
  readonly #countedHeadings: number[] = [];

  constructor(section: PreparedSection, options: PartsListOptions, reading: Reading) {
    [this.#section, this.#options, this.#reading] = [section, options, reading];
    this.#types = new RowTypes(section.columns, section.rows);
    this.#context = section.context;
    this.#materials = section.columns.all[section.columns.mapping.material ?? -1]?.distinct ?? [];
  }

  read(): void {
    const { rows, frame, columns, style, kind, caption } = this.#section;
    const reading = this.#reading;
    const [firstRow, firstPart] = [reading.rows.length, reading.parts.length];
    const sizeless = rows.map((row, index) =>
      frame[index] || kind === 'nets' ? undefined : sizelessRow(new RowReader(row, columns, style)),
    );
    const lastEntry = rows.findLastIndex((_, index) => !frame[index] && !sizeless[index]);
    const opensWithHeading =
      sizeless[rows.findIndex((_, index) => !frame[index] && sizeless[index]?.kind !== 'blank')]?.kind ===
      'heading';
    const isHeaded = sizeless.some(
      (row, index) => row?.kind === 'heading' && !row.quantity && index < lastEntry,
    );
    this.#findGroupings(
      rows.filter((_, index) => !frame[index] && !sizeless[index]),
      isHeaded,
    );
    if (caption && kind === 'parts') {
      const { context, cause } = underHeading(
        this.#context,
        { text: bare(firstCell(caption)) },
        this.#options,
        columns,
      );
      if (
        context !== this.#context &&
        (context.assembly === this.#context.assembly || (isHeaded && !opensWithHeading))
      ) {
        reading.notes.add(caption.line, cause);
        reading.hasHeadings = true;
        this.#context = context;
      }
    }
    for (const [index, row] of rows.entries()) {
      const [cause, other] = [frame[index], sizeless[index]];
      if (cause === 'a comment' && /^#\S/.test(firstCell(row)) && hasSizes(row, columns))
        this.#warn(row.line, 'left out as a comment, but has sizes');
      if (cause) reading.skip(row, cause);
      else if (!other) this.#readEntry(row);
      // With a quantity, it is a heading only in a list that opens with one; elsewhere its size is missing.
      else if (
        other.kind === 'heading' &&
        (index > lastEntry || (other.quantity && !opensWithHeading && filledCount(row) > 1))
      )
        this.#skip(row, { kind: other.quantity ? 'unsized' : 'remark' });
      else this.#skip(row, other);
    }
    this.#doubtColumns(reading.rows.slice(firstRow));
    this.#doubtRows(reading.parts.slice(firstPart));
  }

  #warn(line: number, warning: string): void {
    if (!this.#warned.has(warning)) this.#warned.set(warning, []);
    this.#warned.get(warning)?.push(line);
  }

  #findGroupings(entries: readonly TableRow[], isHeaded: boolean): void {
    const { columns, kind, context } = this.#section;
    if (kind !== 'parts' || this.#options.fillDown === false || columns.program) return;
    const headed: ColumnRole[] = isHeaded ? ['material', 'assembly'] : context.material ? ['material'] : [];
    for (const grouping of findGroupings(entries, columns, headed)) {
      const title = quoted(columns.header[grouping.columns[0]]);
      if (grouping.isDoubtful && !this.#options.fillDown) {
        this.#reading.doubts.push({
          text: `${title} is blank on most rows, but its value may hold for the rows below it`,
          choices: [
            { label: 'Fill it in', answer: { fillDown: true } },
            { label: 'Leave it blank', answer: { fillDown: false } },
          ],
          blocks: false,
        });
        continue;
      }
      this.#groupings.push(grouping);
      this.#reading.notes.add(
        entries[0].line,
        `${title} on a group's first row holds for the blank cells below`,
      );
    }
  }

  #skip(row: TableRow, sizeless: Sizeless): void {
    const reading = this.#reading;
    const text = firstCell(row);
    if (this.#section.isJotted && /\d\d/.test(text) && !mentionsMaterial(text) && !namesSection(text))
      this.#warn(row.line, 'has a number, but is not read as a part');
    if (sizeless.kind !== 'heading') {
      const type = this.#types.of(new RowReader(row, this.#section.columns, this.#section.style));
      const isKnown = sizeless.kind === 'unsized' && (type === 'hardware' || type === 'edge banding');
      if (sizeless.kind === 'unsized' && !isKnown) this.#unsized.push(row.line);
      return reading.skip(row, isKnown ? `${type}, not a part` : SIZELESS_CAUSES[sizeless.kind]);
    }
    const { context, cause, isDoubtful } = underHeading(
      this.#context,
      sizeless,
      this.#options,
      this.#section.columns,
    );
    // So far the rows stood right under headings that are materials, so this may be one too.
    const { material, assembly } = this.#context;
    const isHeadedByMaterial = material && material !== this.#section.context.material && !assembly;
    if (isDoubtful && isHeadedByMaterial && this.#above && this.#materials.length === 0)
      this.#oddHeadings.push(row.line);
    if (
      isDoubtful &&
      this.#above &&
      context.assembly &&
      !reading.hasHeadings &&
      text === row.cells[this.#section.columns.mapping.name ?? -1]
    )
      this.#warn(row.line, 'read as a heading, but may be a part without its size');
    if ((sizeless.quantity ?? 1) > 1) this.#countedHeadings.push(row.line);
    if (context.assembly && context.times) reading.assemblies.set(context.assembly, context.times);
    this.#context = context;
    reading.hasHeadings = true;
    reading.skip(row, cause);
  }

  #readEntry(written: TableRow): void {
    const { kind, columns, style } = this.#section;
    const [reading, options] = [this.#reading, this.#options];
    const undittoed = withoutDittos(written, this.#above);
    const row = (this.#above = withGroupCells(undittoed, this.#above, this.#groupings));
    const { line, cells } = written;
    const reader = new RowReader(row, columns, style);
    try {
      refuseStrayCells(reader);
      const type = this.#types.of(reader);
      const cause =
        causeToSkip(reader, type) ??
        (kind === 'parts' && /^0+$/.test(reader.text('quantity')) ? 'the quantity is 0' : undefined);
      if (cause) return reading.skip(written, cause);
      if (type === 'stock') reader.assumptions.add('read as stock, going by its type');
      if (kind === 'parts' && type !== 'stock')
        reading.parts.push({ entry: readPart(reader, this.#context, options), line });
      else if (kind !== 'nets') reading.stock.push({ entry: readStock(reader, this.#context), line });
      else reading.nets.push({ entry: readNet(reader), line });
      if (kind === 'parts' && this.#types.isOffcut(row)) this.#offcuts.push(line);
      if (kind === 'parts' && speaksOfTotal(firstCell(row))) this.#totals.push(line);
      if (type === 'unknown') this.#ofUnknownType.push(line);
      if (undittoed !== written) reader.assumptions.add('a ditto mark is read as the cell above');
      for (const assumption of reader.assumptions) reading.notes.add(line, assumption);
      for (const warning of reader.warnings) this.#warn(line, warning);
      reading.rows.push({ line, cells, status: 'read' });
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      const doubt = error.cause instanceof AmbiguousNumberError ? error.cause : undefined;
      if (doubt && reading.questions.length === 0) reading.questions.push(questionFor(line, doubt));
      const status = options.skipBadRows && !doubt ? 'skipped' : 'bad';
      if (status === 'skipped') reading.notes.add(line, `skipped: ${error.message}`);
      reading.rows.push({
        line,
        cells,
        status,
        cause: error.message,
        column: error instanceof CellError ? error.column : undefined,
      });
    }
  }

  /** Where most rows fail in one column, the column is wrong and not the rows. */
  #doubtColumns(rows: readonly PreviewRow[]): void {
    const { columns } = this.#section;
    const failed = rows.filter(({ column }) => column !== undefined);
    if (failed.length === 0 || this.#reading.questions.length > 0) return;
    const tried = failed.length + rows.filter(({ status }) => status === 'read').length;
    for (const [role, column] of Object.entries(columns.mapping) as [ColumnRole, number][]) {
      const count = failed.filter((row) => row.column === column).length;
      if (count < tried && (2 * count <= tried || this.#options.skipBadRows)) continue;
      const title = quoted(columns.header[column]);
      this.#reading.doubts.push({
        text: `${title} is taken for the ${ROLE_WORDS[role]}, but ${count < tried ? 'most' : 'none'} of its cells can${count < tried ? 'not' : ''} be read as that`,
        choices: SIZE_ROLES.includes(role)
          ? []
          : [{ label: `Leave ${title} unused`, answer: { columns: { [role]: null } } }],
        blocks: true,
      });
    }
  }

  #doubtRows(parts: readonly Listed<Part>[]): void {
    const reading = this.#reading;
    if (this.#unsized.length > 0) {
      reading.doubts.push({
        text: `${lineNames(this.#unsized)}: no size is given, so nothing is cut`,
        choices: [{ label: 'Go on without', answer: { skipLines: this.#unsized } }],
        blocks: false,
      });
    }
    for (const [warning, lines] of this.#warned) reading.caution(`${lineNames(lines)}: ${warning}`);
    reading.doubtLines(this.#totals, 'read as parts, but called totals', 'Cut them');
    reading.doubtLines(
      this.#ofUnknownType,
      'read as parts, but the material type is not known and may be hardware',
      'Cut them',
    );
    reading.doubtLines(this.#offcuts, 'read as parts, but called offcuts', 'Cut them');
    const linear = parts.filter(({ entry }) => entry.length !== undefined);
    if (linear.length > 0) {
      // A missing width may be an oversight, unless the material only comes in lengths.
      const ofSheets = new Set(parts.filter(({ entry }) => entry.width).map(({ entry }) => entry.material));
      const doubted = linear.filter(({ entry }) => ofSheets.has(entry.material)).map(({ line }) => line);
      reading.doubtLines(
        doubted,
        'no width is given, so the part is read as linear, to be cut from a bar',
        'Cut from bars',
      );
      for (const { line } of linear) reading.notes.add(line, 'one length and no width is a linear part');
    }
    if (this.#oddHeadings.length > 0) {
      reading.doubts.push({
        text: `${lineNames(this.#oddHeadings)}: the heading is read as an assembly, so its rows keep the material above`,
        choices: [
          { label: 'Every heading is a material', answer: { headings: 'material' } },
          { label: 'It is an assembly', answer: {} },
        ],
        blocks: false,
      });
    }
    if (this.#countedHeadings.length === 0 || this.#options.multiplyHeadings !== undefined) return;
    reading.doubts.push({
      text: `${lineNames(this.#countedHeadings)}: a heading has a quantity; the rows below it are read as totals, not multiplied`,
      choices: [
        { label: 'Multiply them', answer: { multiplyHeadings: true } },
        { label: 'They are totals', answer: { multiplyHeadings: false } },
      ],
      blocks: false,
    });
  }
}

export function readSection(section: PreparedSection, options: PartsListOptions, reading: Reading): void {
  new SectionReader(section, options, reading).read();
}
