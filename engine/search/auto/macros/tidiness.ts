import { boundsOf, boxesOverlap, growBox, shiftBox, totalArea, type Box } from '../../../model/box.ts';
import { complementOf } from '../../../model/region.ts';
import { Edges } from '../../../objective/edges.ts';
import type { LogicFigures } from '../../../objective/logic.ts';
import type { LogicProblem } from '../../../problem/logic.ts';
import type { Design, Slots } from './design.ts';

/** The free area, and the share of it that is lost by a morphological opening with a square of the sliver width. */
function freeRoom(
  { die }: Design,
  { obstacles, sliverWidth }: LogicProblem,
  taken: readonly Box[],
): { area: number; slivers: number } {
  const whole = { left: 0, bottom: 0, right: die.width, top: die.height };
  const closed = [...obstacles, ...taken];
  const area = totalArea(complementOf(closed, whole));
  const half = Math.floor(Math.min(sliverWidth, die.width / 4, die.height / 4) / 2);
  const grown = (box: Box, by: number): Box => growBox(box, [by, by, by, by]);
  const centres = complementOf(
    closed.map((box) => grown(box, half)),
    grown(whole, -half),
  );
  const unreached = totalArea(
    complementOf(
      centres.map((box) => grown(box, half)),
      whole,
    ),
  );
  return { area, slivers: area > 0 ? Math.max(0, 1 - (die.width * die.height - unreached) / area) : 0 };
}

function alignedShare({ families }: Design, bounds: readonly Box[]): number {
  const isInLine = (a: Box, b: Box): boolean =>
    (a.left === b.left && Math.abs(a.bottom - b.bottom) < 2 * (a.top - a.bottom)) ||
    (a.bottom === b.bottom && Math.abs(a.left - b.left) < 2 * (a.right - a.left));
  const verdicts = families
    .filter((family) => family.length > 1)
    .flatMap((family) =>
      family.map((macro) =>
        family.some((other) => other !== macro && isInLine(bounds[macro], bounds[other])),
      ),
    );
  return verdicts.length > 0 ? verdicts.filter(Boolean).length / verdicts.length : 1;
}

function adriftShare({ die, problem }: Design, bounds: readonly Box[], reach: number): number {
  const edges = new Edges(die, problem.obstacles);
  const isAtEdge = ({ left, bottom, right, top }: Box): boolean =>
    Math.min(
      edges.depth(left, (bottom + top) / 2, right, (bottom + top) / 2) - (right - left),
      edges.depth((left + right) / 2, bottom, (left + right) / 2, top) - (top - bottom),
    ) <= reach;
  const resting = new Set(bounds.filter(isAtEdge));
  for (const box of resting)
    for (const other of bounds) if (boxesOverlap(box, other, reach + 1)) resting.add(other);
  return (bounds.length - resting.size) / Math.max(1, bounds.length);
}

/** What can be told of a floorplan without placing its cells. */
export function tidinessOf(
  design: Design,
  logic: LogicProblem,
  slots: Slots,
): Pick<LogicFigures, 'slivers' | 'aligned' | 'adrift'> & { freeArea: number } {
  const boxes = slots.map(({ x, y, pose }, macro) =>
    design.macros[macro].poses[pose].boxes.map((box) => shiftBox(box, x, y)),
  );
  const bounds = boxes.map(boundsOf);
  const { area, slivers } = freeRoom(design, logic, boxes.flat());
  return {
    freeArea: area,
    slivers,
    aligned: alignedShare(design, bounds),
    ...(design.problem.keepToEdges && { adrift: adriftShare(design, bounds, logic.sliverWidth / 4) }),
  };
}
