import { boxKey } from '../../check/cut-steps.ts';
import type { Job, Part } from '../../model/job.ts';
import { formatAmount } from '../../model/shop/money.ts';
import { joined } from '../../model/shop/text-direction.ts';
import { finishedSizeText, hasOtherFinishedSize, sawnSizeText } from '../plan/part-marks.ts';
import { boxSize, usedPercent, type PatternView } from '../plan/view.ts';
import { fenceOf, fenceText } from './fence.ts';
import { Flow, HINT, ROW_HEIGHT, type Cell } from './flow.ts';
import { GREY, MARGIN, type Paper } from './paper.ts';
import { counted, percent, titleWithUnit, type Report } from './report.ts';
import { trimText } from './settings.ts';
import { drawSheet } from './sheet-drawing.ts';

const DRAWING_TOP = MARGIN + 42;
const [MIN_DRAWING_HEIGHT, MAX_DRAWING_HEIGHT] = [290, 430];
/** What the headings, hints and column titles of the two lists take up, in rows. */
const ROWS_OF_HEADINGS = 14;

/** Half a page has no room for a second column of sizes. The size is kept on one line. */
function finishedNote(part: Part, job: Job): string {
  const size = finishedSizeText(part, job);
  return size && `finished ${size}`.replaceAll(' ', '\u00a0');
}

function addSheetParts(flow: Flow, { job, markOf, compareParts }: Report, view: PatternView): void {
  const { placed, grainGroups, defects } = view;
  const count = view.indices.length;
  const tally = new Map<Part, number>();
  for (const { part } of placed) tally.set(part, (tally.get(part) ?? 0) + 1);
  flow.heading('Parts');
  flow.table(
    [
      { title: 'No.', wraps: true },
      { title: 'Part', wraps: true },
      { title: titleWithUnit('Saw to', job.unit) },
      { title: count > 1 ? 'Each' : 'Qty', numeric: true },
      { title: 'In all', numeric: true },
    ],
    [...tally]
      .sort(([first], [second]) => compareParts(first, second))
      .map(([part, each]) => [
        markOf(part),
        joined([part.name, part.assembly, finishedNote(part, job)]),
        sawnSizeText(part, job),
        formatAmount(each),
        count > 1 ? formatAmount(each * count) : '',
      ]),
  );
  const groups = joined(
    grainGroups.map(({ name }) => name),
    ', ',
  );
  const hints = [
    placed.some(({ part }) => part.banding) && 'A thick red edge gets banding.',
    groups && `The grain runs on through the parts in a dashed blue frame (${groups}); keep them in order.`,
    defects.length > 0 && 'A crossed box is a defect: lay the sheet as it is drawn.',
  ];
  flow.paragraph(joined(hints, ' '), HINT);
}

function cutRows({ job, markOf }: Report, { steps, offcuts }: PatternView): Cell[][] {
  const kept = new Set(offcuts.map(boxKey));
  return steps.map((step, index) => {
    const { number, axis, piece, halves, frees } = step;
    const isSet = index > 0 && fenceOf(step) === fenceOf(steps[index - 1]);
    const gives = [
      ...frees.map(({ part }) => joined(['No.', markOf(part)], ' ')),
      ...halves.filter((half) => kept.has(boxKey(half))).map(() => 'offcut'),
    ];
    return [
      `${number}`,
      axis === 'y' ? 'Rip' : 'Cross',
      piece ? boxSize(piece, job, 'sheet') : '',
      { text: fenceText(step, job), ...(isSet ? { colour: GREY } : { bold: true }) },
      gives.join(', '),
    ];
  });
}

function addCuts(flow: Flow, report: Report, view: PatternView): void {
  const { job } = report;
  const trim = trimText(job, view.stock);
  flow.heading('Cuts, in order');
  flow.paragraph(
    `${trim && `First trim ${trim}, kerf included. `}Lay the piece's lower edge against the fence for a rip, its left edge for a crosscut. Bold means move the fence.`,
    HINT,
  );
  flow.table(
    [
      { title: 'Cut', numeric: true },
      { title: '' },
      { title: 'Piece' },
      { title: titleWithUnit('Fence', job.unit), numeric: true },
      { title: 'Gives', wraps: true },
    ],
    cutRows(report, view),
  );
}

/** The drawing gives up some height where that keeps the whole cut list on its page. */
function drawingHeight(paper: Paper, { placed, steps }: PatternView): number {
  const parts = [...new Set(placed.map(({ part }) => part))];
  const rows = parts.length + parts.filter(hasOtherFinishedSize).length + steps.length + ROWS_OF_HEADINGS;
  const spare = paper.bottom - DRAWING_TOP - Math.ceil(rows / 2) * ROW_HEIGHT;
  return spare < MIN_DRAWING_HEIGHT ? MAX_DRAWING_HEIGHT : Math.min(spare, MAX_DRAWING_HEIGHT);
}

/** A page to pin up at the saw: the dimensioned pattern, its parts and its cuts. */
export function addPatternPage(paper: Paper, report: Report, view: PatternView): void {
  const { title, subtitle, placed, steps } = view;
  const room = paper.width - 2 * MARGIN;
  const figures = `${counted(placed.length, 'part')} · ${percent(usedPercent([view]))} used`;
  paper.newPage(title);
  paper.text(title, MARGIN, MARGIN + 8, paper.shrunk(title, { size: 15, bold: true }, room - 130, 8));
  paper.text(figures, MARGIN + room, MARGIN + 10, { size: 9, colour: GREY, align: 'right' });
  paper.text(subtitle, MARGIN, MARGIN + 27, paper.shrunk(subtitle, { size: 11 }, room, 7));
  const bottom = drawSheet(paper, report, view, DRAWING_TOP, drawingHeight(paper, view));
  const flow = new Flow(paper, bottom, joined([title, subtitle]), 2);
  addSheetParts(flow, report, view);
  if (steps.length === 0) return;
  // A cut list that fits one column gets one; a longer one starts under the parts.
  if (flow.columnHolds(steps.length + ROWS_OF_HEADINGS / 2)) flow.leaveFirstColumn();
  addCuts(flow, report, view);
}
