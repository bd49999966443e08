import type { CutStep } from '../../check/cut-steps.ts';
import type { PlacedPart } from '../../check/placed-parts.ts';
import { boxAt, type Box } from '../../model/box.ts';
import { barCuts, barOffcutsOf, barPatternsOf, barPieces } from '../../model/cutting/bars.ts';
import { stockNamed, trimOf } from '../../model/cutting/stock.ts';
import { boxCorners } from '../../model/drawing/outline-loops.ts';
import { partsByName, type Job } from '../../model/job.ts';
import type { Layout } from '../../model/layout.ts';
import { toTicks } from '../../model/length.ts';
import { boardCut } from '../../model/shop/plan-totals.ts';
import { captionsOf, type PatternView } from './view.ts';

/** The longest bar is drawn this many times as long as it is high. */
const BAR_ASPECT = 24;

function barSteps(
  cuts: readonly number[],
  usable: Box,
  kerf: number,
  placed: readonly PlacedPart[],
): CutStep[] {
  const starting = new Map(placed.map((piece) => [piece.bounds.left, piece]));
  return cuts.map((at, index) => {
    const piece = { ...usable, left: index === 0 ? usable.left : cuts[index - 1] + kerf };
    const halves = [
      { ...piece, right: at },
      { ...piece, left: at + kerf },
    ];
    const frees = halves.flatMap(({ left, right }) => {
      const part = starting.get(left);
      return part?.bounds.right === right ? [part] : [];
    });
    const middle = at + kerf / 2;
    return {
      number: index + 1,
      axis: 'x',
      line: [
        [middle, usable.bottom],
        [middle, usable.top],
      ],
      piece,
      halves,
      frees,
    };
  });
}

/** One view for each pattern: bars that are cut alike appear once. */
export function barViews(job: Job, layout: Layout): PatternView[] {
  const parts = partsByName(job);
  const patterns = barPatternsOf(layout);
  const longest = patterns.reduce((most, { bar }) => Math.max(most, toTicks(bar.length)), 0);
  const height = Math.ceil(longest / BAR_ASPECT);
  const stretch = (x: number, length: number): Box => boxAt(toTicks(x), 0, toTicks(length), height);
  return patterns.map(({ bar, indices }) => {
    const stock = stockNamed(job, bar.stock);
    const [left, , right] = trimOf(job, stock);
    const box = stretch(0, bar.length);
    const usable = { ...box, left: toTicks(left), right: box.right - toTicks(right) };
    const placed = barPieces(job, bar, parts).map(({ part, x, length }, index): PlacedPart => {
      const bounds = stretch(x, length);
      const shape = { width: toTicks(length), height, boxes: [stretch(0, length)] };
      const placement = { part: part.name, x, y: 0, rotation: 0, mirror: false } as const;
      return { part, shape, index, placement, bounds, boxes: [bounds], claimed: [bounds] };
    });
    const known = { kind: 'bar', stock, board: boardCut(placed.at(0)?.part, stock), indices, box } as const;
    const cuts = barCuts(job, bar, parts).map((at) => toTicks(at));
    return {
      ...known,
      ...captionsOf(job, known),
      outline: boxCorners(box),
      trimmed: left || right ? usable : undefined,
      extent: box,
      placed,
      steps: barSteps(cuts, usable, toTicks(job.spacing), placed),
      offcuts: barOffcutsOf(job, bar, parts).map(({ x, length }) => stretch(x, length)),
      defects: (stock?.defects ?? []).map(([x, , length]) => stretch(x, length)),
      grainGroups: [],
      blockages: [],
      regions: [],
      pads: [],
    };
  });
}
