import type { Job } from '../model/job.ts';
import type { Figures, Layout } from '../model/layout.ts';
import { formatLength, formatLengthWithUnit } from '../model/length-text.ts';

const MAX_UNPLACED_LISTED = 20;

/** Names come from files, and must not be able to steer the terminal. */
export function say(message: string): void {
  console.error(message.replace(/(?!\n)\p{Cc}/gu, '\uFFFD'));
}

function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? '' : 's'}`;
}

/** For example `49 parts in 2856 × 12446 µm, fill 99.72%`. */
export function describeLayout(
  { goal, unit }: Job,
  { sheets, bars = [], logic }: Layout,
  figures: Figures,
): string {
  const { placed, unplaced, fill, cost, wirelength, bound, optimal } = figures;
  const stockUsed = [
    (sheets.length > 0 || bars.length === 0) && counted(sheets.length, 'sheet'),
    bars.length > 0 && counted(bars.length, 'bar'),
  ];
  const container =
    goal.kind === 'sheets'
      ? `on ${stockUsed.filter(Boolean).join(' and ')}`
      : `in ${formatLength(sheets[0].width, unit)} × ${formatLengthWithUnit(sheets[0].height, unit)}`;
  const isPriced = goal.kind === 'sheets' && goal.stock.some((stock) => stock.cost !== undefined);
  return [
    `${counted(placed, 'part')} ${container}`,
    unplaced > 0 && `${unplaced} unplaced`,
    `fill ${fill.toFixed(2)}%`,
    isPriced && `cost ${cost}`,
    isPriced && !optimal && bound !== undefined && `lower bound ${bound}`,
    !optimal &&
      cost &&
      bound &&
      cost > bound &&
      `at most ${(Math.ceil((1000 * (cost - bound)) / bound) / 10).toFixed(1)}% over the cheapest`,
    logic && `estimated wirelength with cells ${Number(logic.wirelength.toPrecision(4))}`,
    logic && `utilization ${(100 * logic.utilization).toFixed(0)}%`,
    logic?.congestion !== undefined && `congestion ${logic.congestion.toFixed(2)}`,
    figures.pinsOnTracks !== undefined && `${Math.floor(figures.pinsOnTracks)}% of pins on tracks`,
    !logic && wirelength !== undefined && `wirelength ${Number(wirelength.toFixed(2))}`,
    optimal && 'optimal',
  ]
    .filter(Boolean)
    .join(', ');
}

/** The notes on a layout, and the parts that it leaves out, with their reasons. */
export function sayRemarks({ notes = [], unplaced }: Layout): void {
  for (const note of notes) say(`note: ${note}`);
  for (const { part, quantity, reason } of unplaced.slice(0, MAX_UNPLACED_LISTED)) {
    say(`unplaced: ${quantity} × ${part}: ${reason}`);
  }
  if (unplaced.length > MAX_UNPLACED_LISTED)
    say(`unplaced: and ${unplaced.length - MAX_UNPLACED_LISTED} more`);
}
