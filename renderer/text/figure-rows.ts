import { standardCellUsage } from '../../engine/model/chip/areas.ts';
import type { Job } from '../../engine/model/job.ts';
import type { Figures, Layout } from '../../engine/model/layout.ts';
import { formatLengthWithUnit } from '../../engine/model/length-text.ts';
import type { Size } from '../../engine/model/orientation.ts';
import { formatMoney } from '../../engine/model/shop/money.ts';
import { logicRows } from '../chip/logic-rows.ts';
import { counted, formatArea, formatNumber, formatPercent, formatSize, formatWirelength } from './format.ts';
import { isPriced } from './plan-standing.ts';
import type { Words } from './words.ts';

export { isPriced };

export interface FigureRow {
  readonly label: string;
  readonly value: string;
  readonly isAlarming?: boolean;
}

function boundText(job: Job, { bound, fillBound }: Figures): string | undefined {
  // A plan on stock has `planStanding` instead.
  if (bound === undefined || job.goal.kind === 'sheets') return undefined;
  const text =
    job.goal.kind === 'strip' ? `${formatLengthWithUnit(bound, job.unit)} high` : formatArea(bound, job.unit);
  return fillBound === undefined ? text : `${text} (${formatPercent(fillBound)})`;
}

/** A layout's figures in its trade's words. The first two matter most. */
export function figureRows(job: Job, layout: Layout, figures: Figures, words: Words): FigureRow[] {
  const { fill, wirelength, cost, sheets, placed, unplaced, partArea, sheetArea } = figures;
  const onSheets = job.goal.kind === 'sheets';
  const { bars = 0, barCuts = 0, barLength = 0, partLength = 0, fenceMoves } = figures;
  const [onlyBars, priced] = [bars > 0 && sheets === 0, isPriced(job, layout)];
  const cuts = layout.sheets.reduce((sum, sheet) => sum + (sheet.cuts?.length ?? 0), barCuts);
  const rows: [label: string, value: string | undefined | false][] = [
    onlyBars ? ['Bars', formatNumber(bars)] : ['Sheets', onSheets && formatNumber(sheets)],
    ['Wirelength', wirelength !== undefined && !job.logic && formatWirelength(wirelength, job.unit)],
    [job.logic ? 'Macro area' : words.fill, formatPercent(onlyBars ? (100 * partLength) / barLength : fill)],
    ['Bars', !onlyBars && bars > 0 && formatNumber(bars)],
    ['Pins on tracks', figures.pinsOnTracks !== undefined && `${formatNumber(figures.pinsOnTracks, 1)}%`],
    [
      `${words.parts} placed`,
      formatNumber(placed) + (unplaced > 0 ? ` of ${formatNumber(placed + unplaced)}` : ''),
    ],
    ['Size', !onSheets && layout.sheets.length > 0 && formatSize(layout.sheets[0], job.unit)],
    ['Area', job.goal.kind === 'area' && formatArea(sheetArea, job.unit)],
    ['Cuts', cuts > 0 && formatNumber(cuts) + (fenceMoves ? `, ${counted(fenceMoves, 'fence move')}` : '')],
    ['Waste', onSheets && !onlyBars && !priced && formatArea(sheetArea - partArea, job.unit)],
    ['Cost', cost !== undefined && priced && formatMoney(cost, job.quote?.currency)],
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
