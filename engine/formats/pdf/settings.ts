import { minBarOffcutOf } from '../../model/cutting/bars.ts';
import { minOffcutOf } from '../../model/cutting/job-saw.ts';
import { trimOf } from '../../model/cutting/stock.ts';
import type { Job, Stock } from '../../model/job.ts';
import { formatPrice } from '../../model/shop/money.ts';
import {
  DEFAULT_INCH_FRACTION,
  ROUNDED_MARK,
  showLengthWithUnit,
  showSize,
  withUnit,
} from '../../model/shop/shown-length.ts';
import { joined } from '../../model/shop/text-direction.ts';
import type { Flow } from './flow.ts';
import { GREY } from './paper.ts';
import { counted, type Report } from './report.ts';

type Setting = readonly [title: string, value: string | false | 0 | undefined];

/** As in `10 mm off each edge`, or `10 mm off the left, 5 mm off the top`. Empty where nothing comes off. */
export function trimText(job: Job, stock: Stock | undefined): string {
  const trim = trimOf(job, stock);
  const isBar = stock?.length !== undefined;
  const names = isBar ? ['left end', '', 'right end', ''] : ['left', 'bottom', 'right', 'top'];
  const sides = names.flatMap((name, index) => (name ? [{ name, width: trim[index] }] : []));
  if (sides.every(({ width }) => width === trim[0]))
    return trim[0] ? `${showLengthWithUnit(trim[0], job)} off each ${isBar ? 'end' : 'edge'}` : '';
  return sides
    .flatMap(({ name, width }) => (width ? [`${showLengthWithUnit(width, job)} off the ${name}`] : []))
    .join(', ');
}

function sawText({ guillotine, maxStages, firstCut }: Job): string {
  return joined(
    [
      guillotine ? 'Edge-to-edge cuts' : 'Free cuts (CNC)',
      maxStages && `at most ${counted(maxStages, 'stage')}`,
      firstCut && (firstCut === 'y' ? 'rip first' : 'crosscut first'),
    ],
    ', ',
  );
}

/** What the plan was made for, so that whoever saws it can tell whether it suits their saw. */
export function addCuttingSettings(flow: Flow, { job, layout, totals }: Report): void {
  const { spacing = 0, cutCost, patternCost, prefer, inchFraction = DEFAULT_INCH_FRACTION } = job;
  const [hasSheets, hasBars] = [layout.sheets.length > 0, Boolean(layout.bars?.length)];
  const least = minOffcutOf(job);
  const ownTrims = [...new Set(totals.stock.map(({ stock }) => stock))]
    .filter(({ trim }) => trim)
    .map((stock) => joined([stock.name, trimText(job, stock) || 'none'], ': '));
  const price = (value: number): string => formatPrice(value, job.quote?.currency);
  const settings: Setting[] = [
    ['Kerf', showLengthWithUnit(spacing, job)],
    ['Trim', joined([trimText(job, undefined) || 'None', ...ownTrims], '; ')],
    ['Saw', hasSheets && sawText(job)],
    [
      'Least offcut',
      joined(
        [
          hasSheets && withUnit(showSize(least.width, least.height, job), job),
          hasBars && `${showLengthWithUnit(minBarOffcutOf(job), job)} of a bar`,
        ],
        '; ',
      ),
    ],
    ['Saves first', prefer && (prefer === 'time' ? 'Time at the saw' : 'Board')],
    [
      'Labour',
      joined([cutCost && `${price(cutCost)} a cut`, patternCost && `${price(patternCost)} a pattern`], ', '),
    ],
    ['Inches', job.unit === 'in' && `${ROUNDED_MARK} marks a size that is rounded to 1/${inchFraction}`],
  ];
  flow.heading('Settings');
  flow.table(
    [{ title: '' }, { title: '', wraps: true }],
    settings.flatMap(([text, value]) => (value ? [[{ text, colour: GREY }, value]] : [])),
  );
}

/** For a layout that is not cut from stock. */
export function layoutSettings({ job }: Report): string {
  const { spacing = 0, margin = 0, grid, guillotine } = job;
  return joined([
    `Spacing ${showLengthWithUnit(spacing, job)}`,
    `margin ${showLengthWithUnit(margin, job)}`,
    grid && `grid ${showLengthWithUnit(grid, job)}`,
    guillotine && sawText(job).toLowerCase(),
  ]);
}
