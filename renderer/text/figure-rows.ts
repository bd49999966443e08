import { standardCellUsage } from '../../engine/model/chip/areas.ts';
import { stockCost, type Job, type Stock } from '../../engine/model/job.ts';
import type { Figures, Layout } from '../../engine/model/layout.ts';
import { formatLengthWithUnit } from '../../engine/model/length-text.ts';
import type { Size } from '../../engine/model/orientation.ts';
import { logicRows } from '../chip/logic-rows.ts';
import {
  counted,
  formatArea,
  formatCost,
  formatNumber,
  formatPercent,
  formatSize,
  formatWirelength,
} from './format.ts';
import type { Words } from './words.ts';

export interface FigureRow {
  readonly label: string;
  readonly value: string;
  readonly isAlarming?: boolean;
}

/** Stock without a price costs its area, and a sum with areas in it is no price. */
export function isPriced(job: Job): boolean {
  return job.goal.kind === 'sheets' && job.goal.stock.every(({ cost }) => cost !== undefined);
}

function sheetBound(job: Job, stock: readonly Stock[], bound: number): string | undefined {
  const costs = [...new Set(stock.map(stockCost))];
  if (isPriced(job)) return formatCost(bound);
  if (costs.length === 1) return counted(Math.ceil(bound / costs[0] - 1e-9), 'sheet');
  return stock.every(({ cost }) => !cost) ? formatArea(bound, job.unit) : undefined;
}

function boundText(job: Job, { bound, fillBound }: Figures): string | undefined {
  if (bound === undefined) return undefined;
  if (job.goal.kind === 'sheets') return sheetBound(job, job.goal.stock, bound);
  const text =
    job.goal.kind === 'strip' ? `${formatLengthWithUnit(bound, job.unit)} high` : formatArea(bound, job.unit);
  return fillBound === undefined ? text : `${text} (${formatPercent(fillBound)})`;
}

/** A layout's figures in its trade's words. The first two matter most. */
export function figureRows(job: Job, layout: Layout, figures: Figures, words: Words): FigureRow[] {
  const { fill, wirelength, cost, sheets, placed, unplaced, partArea, sheetArea } = figures;
  const onSheets = job.goal.kind === 'sheets';
  const cuts = layout.sheets.reduce((sum, sheet) => sum + (sheet.cuts?.length ?? 0), 0);
  const rows: [label: string, value: string | undefined | false][] = [
    ['Sheets', onSheets && formatNumber(sheets)],
    ['Wirelength', wirelength !== undefined && !job.logic && formatWirelength(wirelength, job.unit)],
    [job.logic ? 'Macro area' : words.fill, formatPercent(fill)],
    ['Pins on tracks', figures.pinsOnTracks !== undefined && `${formatNumber(figures.pinsOnTracks, 1)}%`],
    [
      `${words.parts} placed`,
      formatNumber(placed) + (unplaced > 0 ? ` of ${formatNumber(placed + unplaced)}` : ''),
    ],
    ['Size', !onSheets && layout.sheets.length > 0 && formatSize(layout.sheets[0], job.unit)],
    ['Area', job.goal.kind === 'area' && formatArea(sheetArea, job.unit)],
    ['Cuts', cuts > 0 && formatNumber(cuts)],
    ['Waste', onSheets && !isPriced(job) && formatArea(sheetArea - partArea, job.unit)],
    ['Cost', cost !== undefined && isPriced(job) && formatCost(cost)],
    ['Lower bound', boundText(job, figures)],
  ];
  const measured = rows.flatMap(([label, value]) => (value ? [{ label, value }] : []));
  return job.logic && layout.logic ? [...logicRows(layout.logic, job.unit), ...measured] : measured;
}

/** The standard cells against the room that the macros leave them. */
export function cellRows(job: Job, die?: Size): FigureRow[] {
  const usage = standardCellUsage(job, die);
  if (!usage || usage.count === 0) return [];
  const share = Number.isFinite(usage.percent) ? ` (${formatNumber(usage.percent)}% used)` : '';
  return [
    { label: counted(usage.count, 'standard cell'), value: formatArea(usage.area, job.unit) },
    {
      label: 'Free area',
      value: formatArea(usage.freeArea, job.unit) + share,
      isAlarming: usage.percent > 100,
    },
  ];
}
