import { figuresOf } from '../../check/figures.ts';
import { stockOf } from '../../model/cutting/stock.ts';
import { partColours } from '../../model/drawing/palette.ts';
import type { Job, Part } from '../../model/job.ts';
import type { Figures, Layout } from '../../model/layout.ts';
import { convertLength, unitSymbol, type Unit } from '../../model/length.ts';
import { formatAmount } from '../../model/shop/money.ts';
import { planTotals, type PlanTotals } from '../../model/shop/plan-totals.ts';
import { runLength, runUnitOf } from '../../model/shop/quote.ts';
import { showLengthWithUnit } from '../../model/shop/shown-length.ts';
import { grainPlacesOf, marksOf } from '../plan/part-marks.ts';
import { patternViews } from '../plan/sheet-views.ts';
import type { PatternView } from '../plan/view.ts';

/** What every page needs to know. */
export interface Report {
  readonly title: string;
  readonly job: Job;
  readonly layout: Layout;
  readonly figures: Figures;
  readonly totals: PlanTotals;
  readonly views: readonly PatternView[];
  readonly isCutting: boolean;
  /** Whether the cost is money: all stock used has a price or is an offcut, and not all prices are zero. */
  readonly isPriced: boolean;
  readonly colours: ReadonlyMap<string, string>;
  readonly grainPlaces: ReadonlyMap<string, string>;
  markOf(part: Part): string;
  /** For sorting parts into the job's order. */
  compareParts(first: Part, second: Part): number;
}

const NO_TOTALS: PlanTotals = { stock: [], bands: [], cuts: 0, cutLength: 0 };

export function reportOf(job: Job, layout: Layout): Report {
  const isCutting = job.goal.kind === 'sheets';
  const totals = isCutting ? planTotals(job, layout) : NO_TOTALS;
  const marks = marksOf(job);
  const places = new Map(job.parts.map((part, index) => [part, index]));
  return {
    title: job.name || (isCutting ? 'Cutting plan' : 'Layout'),
    job,
    layout,
    figures: { ...layout.figures, ...figuresOf(job, layout) },
    totals,
    views: patternViews(job, layout),
    isCutting,
    isPriced:
      totals.stock.every(({ stock }) => stock.cost !== undefined || stock.offcut) &&
      stockOf(job).some(({ cost }) => cost),
    colours: partColours(job.parts),
    grainPlaces: grainPlacesOf(job),
    markOf: ({ name }) => marks.get(name) ?? '',
    compareParts: (first, second) => (places.get(first) ?? 0) - (places.get(second) ?? 0),
  };
}

const isMetricShop = (unit: Unit): boolean => unit === 'mm' || unit === 'cm' || unit === 'm';

export const percent = (value: number): string => `${formatAmount(value, 1)}%`;

export function counted(count: number, noun: string): string {
  return `${formatAmount(count)} ${noun}${count === 1 ? '' : 's'}`;
}

export function areaText(area: number, unit: Unit): string {
  const squareMetres = area * convertLength(1, unit, 'm') ** 2;
  if (isMetricShop(unit) && squareMetres >= 0.1) return `${formatAmount(squareMetres, 2)} m²`;
  if (unit === 'in' && area >= 144) return `${formatAmount(area / 144, 1)} ft²`;
  return `${formatAmount(area, Number.isInteger(area) ? 0 : 2)}${unit === 'none' ? '' : ` ${unitSymbol(unit)}²`}`;
}

/** A length that is bought by the metre or the foot. */
export function runText(length: number, job: Job): string {
  if (!isMetricShop(job.unit) && job.unit !== 'in') return showLengthWithUnit(length, job);
  return `${formatAmount(runLength(length, job), 2)} ${runUnitOf(job)}`;
}

export function titleWithUnit(title: string, unit: Unit): string {
  return unit === 'none' ? title : `${title} (${unitSymbol(unit)})`;
}
