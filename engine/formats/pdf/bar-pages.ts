import type { Part } from '../../model/job.ts';
import { formatAmount } from '../../model/shop/money.ts';
import { joined } from '../../model/shop/text-direction.ts';
import { describeRuns } from '../number-runs.ts';
import { finishedSizeText, sawnSizeText } from '../plan/part-marks.ts';
import { usedPercent, type PatternView } from '../plan/view.ts';
import { fenceText } from './fence.ts';
import { Flow, HINT, ROW_HEIGHT, type Cell } from './flow.ts';
import { MARGIN, type Paper } from './paper.ts';
import { percent, titleWithUnit, type Report } from './report.ts';
import { trimText } from './settings.ts';
import { SheetDrawing } from './sheet-drawing.ts';

const MAX_ROWS_KEPT_TOGETHER = 12;

/** Like pieces that come off one after another, at one setting of the stop. */
interface Batch {
  readonly stop: string;
  readonly part?: Part;
  readonly cuts: number[];
  count: number;
}

function batchesOf({ job }: Report, { steps, placed }: PatternView): Batch[] {
  const batches: Batch[] = [];
  const waiting = new Set(placed);
  const add = (stop: string, part: Part | undefined, cuts: number[]): void => {
    const last = batches.at(-1);
    if (!part || last?.part !== part) return void batches.push({ stop, part, cuts, count: 1 });
    last.cuts.push(...cuts);
    last.count++;
  };
  for (const step of steps) {
    const cutOff = step.frees.find(({ bounds }) => bounds.left === step.piece?.left);
    if (cutOff) waiting.delete(cutOff);
    add(fenceText(step, job), cutOff?.part, [step.number]);
  }
  // A piece that ends where the bar does needs no cut of its own.
  for (const { part } of waiting) add(sawnSizeText(part, job), part, []);
  return batches;
}

function batchRow({ job, markOf }: Report, { stop, part, cuts, count }: Batch, bars: number): Cell[] {
  return [
    describeRuns(cuts) || 'the rest',
    part ? markOf(part) : '',
    part?.name ?? 'waste',
    part?.assembly ?? '',
    part ? finishedSizeText(part, job) : '',
    { text: stop, bold: true },
    formatAmount(count),
    bars > 1 ? formatAmount(count * bars) : '',
  ];
}

/** The bars' patterns, several to a page and all to one scale. */
export function addBarPages(paper: Paper, report: Report, views: readonly PatternView[]): void {
  if (views.length === 0) return;
  const { job } = report;
  const scale = (paper.width - 2 * MARGIN) / views.reduce((most, { box }) => Math.max(most, box.right), 1);
  paper.newPage('Bars');
  paper.text('Bars', MARGIN, MARGIN + 8, { size: 15, bold: true });
  const flow = new Flow(paper, MARGIN + 22, 'Bars');
  flow.paragraph('Cut each bar from left to right, with its left end against the stop.', HINT);
  for (const view of views) {
    const bars = view.indices.length;
    const rows = batchesOf(report, view).map((batch) => batchRow(report, batch, bars));
    const [height, trim] = [view.box.top * scale, trimText(job, view.stock)];
    const following = height + ROW_HEIGHT * (4 + Math.min(rows.length, MAX_ROWS_KEPT_TOGETHER));
    flow.heading(joined([view.title, view.subtitle]), undefined, following);
    flow.paragraph(
      `${percent(usedPercent([view]))} used.${trim && ` First trim ${trim}, kerf included.`}`,
      HINT,
    );
    new SheetDrawing(paper, report, view, [MARGIN, flow.reserve(height + 4) + height], scale).draw();
    flow.table(
      [
        { title: 'Cuts' },
        ...['No.', 'Part', 'Assembly'].map((title) => ({ title, wraps: true })),
        { title: 'Finished', numeric: true },
        { title: titleWithUnit('Stop', job.unit), numeric: true },
        { title: bars > 1 ? 'Each bar' : 'Qty', numeric: true },
        { title: 'In all', numeric: true },
      ],
      rows,
    );
  }
}
