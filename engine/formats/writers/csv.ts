import Papa from 'papaparse';
import { cutSteps, type CutStep } from '../../check/cut-steps.ts';
import { placedParts, shapedParts, type PlacedPart } from '../../check/placed-parts.ts';
import { finishedSize } from '../../model/cutting/banding.ts';
import { isLinear, stockNamed } from '../../model/cutting/stock.ts';
import { sizeOfBox } from '../../model/drawing/label-box.ts';
import { grainOf } from '../../model/drawing/part-marks.ts';
import { partsByName, type Job, type Part } from '../../model/job.ts';
import type { Layout } from '../../model/layout.ts';
import { formatDecimal, formatLength } from '../../model/length-text.ts';
import { fromTicks } from '../../model/length.ts';
import { shapeOf } from '../../model/shape.ts';
import { settlePaperwork } from '../../model/shop/paperwork.ts';
import { buyingListOf, quoteOf, quoteTotals } from '../../model/shop/quote.ts';
import { withoutIsolates } from '../../model/shop/text-direction.ts';
import type { ExportSource, Writer } from '../files.ts';
import { barViews } from '../plan/bar-views.ts';
import { CODED_SIDES, hasOtherFinishedSize } from '../plan/part-marks.ts';
import { sawingOrder } from '../plan/view.ts';

type Row = Record<string, string | number | boolean | undefined>;

interface Table {
  readonly columns: readonly string[];
  /** These follow the others, and only where some row fills them. */
  readonly extraColumns?: readonly string[];
  readonly rows: Row[];
}

const BAND_COLUMNS = ['edge length 1', 'edge length 2', 'edge width 1', 'edge width 2'];

/** A spreadsheet would run a name such as `=1+1`; an apostrophe keeps it text. */
function text(value: string = ''): string {
  return /^\s*[=+\-@＝＋－＠]|^[\t\r]/.test(value) ? `'${value}` : value;
}

const unitOf = ({ unit }: Job): string => (unit === 'none' ? '' : unit);

/** Exact. A spreadsheet takes 3/4 for a date, and 0 3/4 for a number. */
function length(value: number | undefined, { unit }: Job): string | undefined {
  return value === undefined ? undefined : formatLength(value, unit).replace(/^\d+\//, '0 $&');
}

function placementTable(job: Job, layout: Layout): Table {
  const parts = shapedParts(job);
  const rowOf = ({ part, placement: { x, y, rotation, mirror }, bounds }: PlacedPart): Row => {
    const { width, height } = sizeOfBox(bounds);
    const lengths = Object.entries({ x, y, width: fromTicks(width), height: fromTicks(height) });
    return {
      part: text(part.name),
      ...Object.fromEntries(lengths.map(([key, value]) => [key, formatDecimal(value)])),
      rotation,
      mirror,
      unit: unitOf(job),
      'soft area': part.area,
      region: text(part.region),
    };
  };
  return {
    columns: ['part', 'x', 'y', 'width', 'height', 'rotation', 'mirror', 'unit', 'unplaced', 'reason'],
    extraColumns: ['soft area', 'region'],
    rows: [
      ...layout.sheets.flatMap((sheet) => placedParts(parts, sheet).map(rowOf)),
      ...layout.unplaced.map(({ part, quantity, reason }) => ({
        part: text(part),
        unplaced: quantity,
        reason: text(reason),
      })),
    ],
  };
}

function describePart(job: Job, part: Part): Row {
  const sawn = shapeOf(part);
  const finished = hasOtherFinishedSize(part) ? finishedSize(part) : undefined;
  return {
    part: text(part.name),
    length: length(fromTicks(sawn.width), job),
    width: isLinear(part) ? undefined : length(fromTicks(sawn.height), job),
    thickness: length(part.thickness, job),
    unit: unitOf(job),
    material: text(part.material),
    grain: grainOf(part),
    ...Object.fromEntries(
      CODED_SIDES.map((side, index) => [BAND_COLUMNS[index], text(part.banding?.[side]?.name)]),
    ),
    note: text(part.note),
    mark: text(part.mark),
    assembly: text(part.assembly),
    'grain group': text(part.grainGroup),
    'finished size':
      finished &&
      [finished.width, ...(isLinear(part) ? [] : [finished.height])]
        .map((side) => length(side, job))
        .join(' x '),
  };
}

function describeStock(job: Job, name: string | undefined): Row {
  const stock = stockNamed(job, name);
  const numbers = (values: readonly number[]): string => values.map(formatDecimal).join(' ');
  return {
    stock: text(name),
    'stock trim': stock?.trim && numbers(stock.trim),
    'stock defects': text(stock?.defects?.map(numbers).join(' | ')),
  };
}

/** One row for each piece, sheet by sheet and then bar by bar, in the order in which the pieces leave the saw. */
function cutListTable(job: Job, layout: Layout): Table {
  const [shapes, parts] = [shapedParts(job), partsByName(job)];
  const pieceRows = (source: Row, placed: readonly PlacedPart[], steps: readonly CutStep[]): Row[] =>
    sawingOrder(placed, steps).map(({ piece: { part, placement }, cut }) => ({
      ...source,
      ...describePart(job, part),
      quantity: 1,
      'after cut': cut,
      x: length(placement.x, job),
      ...(!isLinear(part) && {
        y: length(placement.y, job),
        rotation: placement.rotation,
        mirror: placement.mirror,
      }),
    }));
  const fromSheets = layout.sheets.flatMap((sheet, index) => {
    const placed = placedParts(shapes, sheet);
    return pieceRows(
      { sheet: index + 1, ...describeStock(job, sheet.stock) },
      placed,
      cutSteps(job, sheet, placed),
    );
  });
  const fromBars = barViews(job, layout)
    .flatMap((view) => view.indices.map((index) => ({ view, index })))
    .sort((a, b) => a.index - b.index)
    .flatMap(({ view: { stock, placed, steps }, index }) =>
      pieceRows({ sheet: `bar ${index + 1}`, ...describeStock(job, stock?.name) }, placed, steps),
    );
  const unplaced = layout.unplaced.map(({ part: name, quantity, reason }): Row => {
    const part = parts.get(name);
    return {
      ...(part ? describePart(job, part) : { part: text(name) }),
      sheet: 'unplaced',
      quantity,
      note: text(reason),
    };
  });
  return {
    columns: [
      ...['sheet', 'stock', 'part', 'length', 'width', 'thickness', 'unit', 'quantity', 'material', 'grain'],
      ...BAND_COLUMNS,
      ...['after cut', 'x', 'y', 'rotation', 'mirror', 'note'],
    ],
    extraColumns: ['mark', 'assembly', 'grain group', 'finished size', 'stock trim', 'stock defects'],
    rows: [...fromSheets, ...fromBars, ...unplaced],
  };
}

function quoteTable(job: Job, layout: Layout, document: 'quote' | 'buying'): Table {
  const quote = (document === 'quote' ? quoteOf : buyingListOf)(job, layout);
  const currency = text(job.quote?.currency);
  const words = (value: string): string => text(withoutIsolates(value));
  return {
    columns: ['kind', 'item', 'detail', 'quantity', 'per', 'price', 'amount', 'currency'],
    rows: [
      ...quote.lines.map(({ name, detail, ...line }) => ({
        ...line,
        item: words(name),
        detail: words(detail),
        currency,
      })),
      ...quoteTotals(quote, job.quote).map(([item, amount]) => ({ kind: 'sum', item, amount, currency })),
      ...quote.warnings.map((warning) => ({ kind: 'warning', item: words(warning) })),
    ],
  };
}

/** A file holds one table: the quote or the buying list where that alone is asked for, and otherwise the pieces. */
function tableOf(source: ExportSource): Table {
  const { job, layout } = source;
  const [document, ...others] = settlePaperwork(job, source).documents;
  if (others.length === 0 && (document === 'quote' || document === 'buying'))
    return quoteTable(job, layout, document);
  return (job.goal.kind === 'sheets' ? cutListTable : placementTable)(job, layout);
}

export const write: Writer = (source) => {
  const { columns, extraColumns = [], rows } = tableOf(source);
  const fields = [...columns, ...extraColumns.filter((column) => rows.some((row) => row[column]))];
  const csv = `${Papa.unparse({ fields, data: rows }, { newline: '\n' })}\n`;
  // Excel needs the mark to read UTF-8; scripts are spared it where plain ASCII will do.
  return /\P{ASCII}/u.test(csv) ? `\ufeff${csv}` : csv;
};
