import { isSoft } from '../../model/soft-shape.ts';
import { formatAmount } from '../../model/shop/money.ts';
import { showLength, showSize } from '../../model/shop/shown-length.ts';
import { boxSize, type PatternView } from '../plan/view.ts';
import { HINT, type Flow } from './flow.ts';
import type { Paper } from './paper.ts';
import { areaText, titleWithUnit, type Report } from './report.ts';
import { drawSheet } from './sheet-drawing.ts';
import { addHeadlines, addSummary } from './summary.ts';

const MAX_DRAWING_HEIGHT = 540;
const MAX_PLACEMENTS_LISTED = 2_000;

function addRegions(flow: Flow, { job }: Report): void {
  if (!job.regions?.length) return;
  const boxText = ([x, y, width, height]: readonly number[]): string =>
    `${showSize(width, height, job)} at ${showLength(x, job)}, ${showLength(y, job)}`;
  flow.heading('Regions');
  flow.table(
    [
      { title: 'Region', wraps: true },
      { title: 'Kind' },
      { title: titleWithUnit('Boxes', job.unit), wraps: true },
    ],
    job.regions.map(({ name, kind, boxes }) => [name, kind, boxes.map(boxText).join('; ')]),
  );
  flow.paragraph('Regions are drawn in purple: a fence solid, a guide dashed.', HINT);
}

function addPlacements(flow: Flow, { job, markOf, compareParts }: Report, { placed }: PatternView): void {
  if (placed.length === 0) return;
  flow.heading('Placements');
  if (placed.length > MAX_PLACEMENTS_LISTED)
    return flow.paragraph(
      `${formatAmount(placed.length)} placements are too many to print; the CSV export lists them.`,
    );
  flow.table(
    [
      { title: 'No.', wraps: true },
      { title: 'Part', wraps: true },
      { title: titleWithUnit('Size as placed', job.unit) },
      { title: 'Soft, at least' },
      { title: 'Region', wraps: true },
      ...['x', 'y', 'Turn'].map((title) => ({ title, numeric: true })),
    ],
    placed
      .toSorted((first, second) => compareParts(first.part, second.part))
      .map(({ part, bounds, placement: { x, y, rotation, mirror } }) => [
        markOf(part),
        part.name,
        boxSize(bounds, job, 'sheet'),
        isSoft(part) ? areaText(part.area ?? 0, job.unit) : '',
        part.region ?? '',
        showLength(x, job),
        showLength(y, job),
        `${mirror ? 'mirrored, ' : ''}${rotation}°`,
      ]),
  );
}

/** For a job with one container: its figures, its drawing and where each part lies. */
export function addLayoutPages(paper: Paper, report: Report): void {
  const top = addHeadlines(paper, report);
  const view = report.views.at(0);
  const flow = addSummary(
    paper,
    report,
    view ? drawSheet(paper, report, view, top, MAX_DRAWING_HEIGHT) : top,
  );
  addRegions(flow, report);
  if (view) addPlacements(flow, report, view);
  paper.addFooters(report.title);
}
