import { formatAmount, formatMoney } from '../../model/shop/money.ts';
import { showLengthWithUnit, showSize, withUnit } from '../../model/shop/shown-length.ts';
import { joined } from '../../model/shop/text-direction.ts';
import { BAND_COLOUR } from '../plan/part-marks.ts';
import { usedPercent } from '../plan/view.ts';
import { Flow } from './flow.ts';
import { GREY, MARGIN, type Paper } from './paper.ts';
import { areaText, percent, runText, type Report } from './report.ts';
import { layoutSettings } from './settings.ts';

const TILE_HEIGHT = 40;
const TILE_GAP = 6;
const MAX_TILES_IN_ROW = 5;

type Tile = readonly [title: string, value: string | false | 0 | undefined];

function partsTile({ figures: { placed, unplaced } }: Report): Tile {
  return [
    'Parts placed',
    `${formatAmount(placed)}${unplaced > 0 ? ` of ${formatAmount(placed + unplaced)}` : ''}`,
  ];
}

function cuttingTiles(report: Report): Tile[] {
  const { job, layout, figures, totals, views, isPriced } = report;
  const [sheets, bars] = [layout.sheets.length, layout.bars?.length ?? 0];
  const banding = totals.bands.reduce((sum, { length }) => sum + length, 0);
  const used = (kind: string): string => percent(usedPercent(views.filter((view) => view.kind === kind)));
  return [
    ['Sheets', (sheets > 0 || bars === 0) && formatAmount(sheets)],
    ['Bars', bars && formatAmount(bars)],
    partsTile(report),
    isPriced
      ? [
          figures.labourCost ? 'Stock and labour' : 'Cost of stock',
          formatMoney(figures.cost ?? 0, job.quote?.currency),
        ]
      : ['Sheet area', sheets && areaText(figures.sheetArea, job.unit)],
    ['Sheets used for parts', sheets && used('sheet')],
    ['Bars used for parts', bars && used('bar')],
    ['Cuts', formatAmount(totals.cuts)],
    ['Fence settings', figures.fenceMoves && formatAmount(figures.fenceMoves)],
    ['Length of cuts', totals.cutLength && runText(totals.cutLength, job)],
    ['Edge banding', banding && runText(banding, job)],
  ];
}

function layoutTiles(report: Report): Tile[] {
  const { job, layout, figures } = report;
  const { width, height } = layout.sheets.at(0) ?? { width: 0, height: 0 };
  return [
    ['Size', withUnit(showSize(width, height, job), job)],
    partsTile(report),
    ['Fill', `${formatAmount(figures.fill, 2)}%`],
    figures.wirelength === undefined
      ? ['Area', areaText(figures.sheetArea, job.unit)]
      : ['Wirelength', withUnit(formatAmount(figures.wirelength, 1), job)],
  ];
}

/** Stock without a price costs its area, and a sum of prices and areas means nothing to a reader. */
function boundSentence({ job, layout, figures: { bound, optimal }, isPriced }: Report): string | undefined {
  const { goal, unit } = job;
  if (bound === undefined || goal.kind === 'outline') return undefined;
  const verdict = optimal ? ' This one is proven optimal.' : '';
  if (goal.kind === 'strip')
    return `No layout of all the parts is lower than ${showLengthWithUnit(bound, job)}.${verdict}`;
  if (goal.kind === 'area')
    return `No layout of all the parts is smaller than ${areaText(bound, unit)}.${verdict}`;
  if (isPriced)
    return optimal
      ? 'No plan for these parts is cheaper.'
      : `No plan for these parts costs less than ${formatMoney(bound, job.quote?.currency)}.`;
  if (goal.stock.some(({ cost }) => cost) || job.cutCost || job.patternCost) return undefined;
  if (optimal) return 'No plan for these parts uses less stock.';
  return layout.bars?.length
    ? undefined
    : `No plan for these parts needs less than ${areaText(bound, unit)} of sheets.`;
}

/** Starts a document. Returns where its heading ends. */
export function addTitle(paper: Paper, bookmark: string, title: string, subtitle: string): number {
  const room = paper.width - 2 * MARGIN;
  paper.newPage(bookmark);
  paper.text(title, MARGIN, MARGIN + 10, paper.shrunk(title, { size: 18, bold: true }, room, 11));
  paper.text(subtitle, MARGIN, MARGIN + 31, { size: 9, colour: GREY, room });
  return MARGIN + 44;
}

/** The title and the headline figures. Returns where they end. */
export function addHeadlines(paper: Paper, report: Report): number {
  const { job, title, isCutting } = report;
  const subtitle = isCutting
    ? joined([job.name && 'Cutting plan', job.quote?.customer, job.quote?.date])
    : layoutSettings(report);
  const top = addTitle(paper, 'Summary', title, subtitle);
  const tiles = (isCutting ? cuttingTiles : layoutTiles)(report).flatMap(([name, value]) =>
    value ? [{ name, value }] : [],
  );
  const rows = Math.ceil(tiles.length / MAX_TILES_IN_ROW);
  const columns = Math.ceil(tiles.length / rows);
  const width = (paper.width - 2 * MARGIN + TILE_GAP) / columns - TILE_GAP;
  for (const [index, { name, value }] of tiles.entries()) {
    const x = MARGIN + (index % columns) * (width + TILE_GAP);
    const y = top + Math.floor(index / columns) * (TILE_HEIGHT + TILE_GAP);
    paper.box({ x, y, width, height: TILE_HEIGHT }, { fill: '#f0f2f4' }, 3);
    paper.text(name, x + 8, y + 11, { size: 7.5, colour: GREY });
    paper.text(value, x + 8, y + 27, paper.shrunk(value, { size: 14, bold: true }, width - 16, 0));
  }
  return top + rows * (TILE_HEIGHT + TILE_GAP) + 2;
}

/** The bound, the layout's notes and what was not placed. */
export function addSummary(paper: Paper, report: Report, top: number): Flow {
  const { layout } = report;
  const flow = new Flow(paper, top, 'Summary');
  for (const sentence of [boundSentence(report), ...(layout.notes ?? [])])
    if (sentence) flow.paragraph(sentence);
  if (layout.unplaced.length > 0) {
    flow.heading('Not placed', BAND_COLOUR);
    flow.table(
      [
        { title: 'Part', wraps: true },
        { title: 'Qty', numeric: true },
        { title: 'Why', wraps: true },
      ],
      layout.unplaced.map(({ part, quantity, reason }) => [part, formatAmount(quantity), reason]),
    );
  }
  return flow;
}
