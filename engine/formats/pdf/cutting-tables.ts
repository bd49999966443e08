import { assemblyQuantity } from '../../model/cutting/assemblies.ts';
import { boardKey } from '../../model/cutting/groups.ts';
import { groupBy } from '../../model/group-by.ts';
import { grainOf } from '../../model/drawing/part-marks.ts';
import { quantityOf } from '../../model/job.ts';
import { currencyPlaces, formatAmount, formatPrice } from '../../model/shop/money.ts';
import type { StockUse } from '../../model/shop/plan-totals.ts';
import { showBandThickness, showBoard, showStockSize } from '../../model/shop/shown-length.ts';
import { joined } from '../../model/shop/text-direction.ts';
import { describeRuns } from '../number-runs.ts';
import { describeBands, finishedSizeText, sawnSizeText } from '../plan/part-marks.ts';
import { boxSize, KIND_WORDS, ownName, usedPercent, type PatternView } from '../plan/view.ts';
import { HINT, type Column, type Flow } from './flow.ts';
import { percent, runText, titleWithUnit, type Report } from './report.ts';

const numeric = (...titles: string[]): Column[] => titles.map((title) => ({ title, numeric: true }));

function addStock(flow: Flow, { job, totals, views }: Report, kind: StockUse['kind']): void {
  const currency = job.quote?.currency;
  const rows = totals.stock
    .filter((use) => use.kind === kind)
    .map((use) => {
      const { stock, numbers } = use;
      const size = showStockSize(stock, job);
      const cut = views.filter((view) => view.stock === stock && boardKey(view.board) === boardKey(use));
      return [
        showBoard(use, job),
        joined([ownName(stock, use, size, job), stock.offcut && '(offcut)'], ' '),
        size,
        describeRuns(numbers),
        formatAmount(numbers.length),
        percent(usedPercent(cut)),
        stock.cost === undefined ? '' : formatPrice(stock.cost, currency),
        stock.cost === undefined ? '' : formatAmount(stock.cost * numbers.length, currencyPlaces(currency)),
      ];
    });
  if (rows.length === 0) return;
  flow.heading(`${KIND_WORDS[kind]}s needed`);
  flow.table(
    [
      { title: 'Material', wraps: true },
      { title: 'Stock', wraps: true },
      { title: titleWithUnit(kind === 'bar' ? 'Length' : 'Size', job.unit) },
      { title: `${KIND_WORDS[kind]} numbers`, wraps: true },
      ...numeric('Count', 'Used', 'Each', 'Cost'),
    ],
    rows,
  );
}

function addBanding(flow: Flow, { job, totals: { bands } }: Report): void {
  if (bands.length === 0) return;
  const hasOverhang = job.parts.some(({ banding }) =>
    Object.values(banding ?? {}).some((band) => band?.overhang),
  );
  flow.heading('Edge banding');
  flow.table(
    [
      { title: 'Band', wraps: true },
      ...numeric('Thickness', 'Edges', `Length, ${hasOverhang ? 'with' : 'without'} overhang`),
    ],
    bands.map(({ name, thickness, edges, length }) => [
      name,
      thickness ? showBandThickness(thickness, job) : '',
      formatAmount(edges),
      runText(length, job),
    ]),
  );
}

function addAssemblies(flow: Flow, { job, markOf }: Report): void {
  const members = job.parts.filter((part) => part.assembly && quantityOf(part) > 0);
  if (members.length === 0) return;
  flow.heading('Assemblies');
  flow.table(
    [
      { title: 'Assembly', wraps: true },
      { title: 'Part numbers', wraps: true },
      ...numeric('Built', 'Pieces in all'),
    ],
    [...groupBy(members, ({ assembly = '' }) => assembly)].map(([name, parts]) => [
      name,
      joined(parts.map(markOf), ', '),
      formatAmount(assemblyQuantity(job, name)),
      formatAmount(parts.reduce((sum, part) => sum + quantityOf(part), 0)),
    ]),
  );
}

function addParts(flow: Flow, { job, layout, markOf, grainPlaces }: Report): void {
  const sources = new Map<string, number[]>();
  for (const used of [layout.sheets, layout.bars ?? []]) {
    for (const [index, { placements }] of used.entries())
      for (const { part } of placements)
        if (!sources.get(part)?.push(index + 1)) sources.set(part, [index + 1]);
  }
  flow.heading('Parts');
  flow.table(
    [
      { title: 'No.', wraps: true },
      { title: 'Part', wraps: true },
      { title: 'Assembly', wraps: true },
      { title: titleWithUnit('Saw to', job.unit) },
      { title: 'Finished' },
      { title: 'Qty', numeric: true },
      { title: 'Material', wraps: true },
      { title: 'Grain', wraps: true },
      { title: 'Banding', wraps: true },
      { title: layout.sheets.length > 0 ? 'Sheet' : 'From', wraps: true },
    ],
    job.parts
      .filter((part) => quantityOf(part) > 0)
      .map((part) => {
        const numbers = sources.get(part.name);
        return [
          markOf(part),
          part.name,
          part.assembly ?? '',
          sawnSizeText(part, job),
          finishedSizeText(part, job),
          formatAmount(quantityOf(part)),
          showBoard(part, job),
          joined([grainOf(part), grainPlaces.get(part.name)], ', '),
          describeBands(part),
          numbers ? `${part.length ? 'bar ' : ''}${describeRuns(numbers)}` : 'none',
        ];
      }),
  );
  const hints = [
    layout.sheets.length > 0 && 'Sizes are length × width.',
    job.parts.some(({ banding }) => banding) &&
      'L1 and L2 are the edges along the length, W1 and W2 those along the width.',
  ];
  flow.paragraph(joined(hints, ' '), HINT);
}

function addOffcuts(flow: Flow, { job, views }: Report): void {
  const source = ({ kind, indices }: PatternView): string =>
    `${KIND_WORDS[kind]} ${describeRuns(indices.map((index) => index + 1))}`;
  const rows = views.flatMap((view) =>
    view.offcuts.map((box) => [
      showBoard(view.board, job),
      boxSize(box, job, view.kind),
      source(view),
      formatAmount(view.indices.length),
    ]),
  );
  if (rows.length === 0) return;
  flow.heading('Offcuts to keep');
  flow.table(
    [
      { title: 'Material', wraps: true },
      { title: titleWithUnit('Size', job.unit) },
      { title: 'From', wraps: true },
      { title: 'Count', numeric: true },
    ],
    rows,
  );
}

export function addCuttingTables(flow: Flow, report: Report): void {
  for (const kind of ['sheet', 'bar'] as const) addStock(flow, report, kind);
  for (const add of [addBanding, addAssemblies, addParts, addOffcuts]) add(flow, report);
}
