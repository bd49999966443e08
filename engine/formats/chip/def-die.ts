import { boundsOf, boundsOfPoints, boxAt, shiftBox, type Box, type Point } from '../../model/box.ts';
import type { Goal } from '../../model/job.ts';
import { fromTicks, greatestCommonDivisor, TICKS_PER_UNIT, toTicks } from '../../model/length.ts';
import { outlineFault } from '../../model/outline-faults.ts';
import { polygonBoxes } from '../../model/region.ts';
import type { Def, DefRow, DefShape } from './def-reader.ts';
import type { Library } from './lef-reader.ts';
import { lineError } from './numbers.ts';

export const USUAL_DATABASE_UNITS = 1000;

/** The least step, in ticks, that is both whole in database units and on the manufacturing grid. */
export function placementGrid(databaseUnits: number | undefined, manufacturingGrid: number = 0): number {
  const unit = databaseUnits ? TICKS_PER_UNIT / greatestCommonDivisor(TICKS_PER_UNIT, databaseUnits) : 1;
  const grid = toTicks(manufacturingGrid) || unit;
  return (grid / greatestCommonDivisor(grid, unit)) * unit;
}

export function pointInTicks([x, y]: Point, databaseUnits: number): Point {
  return [toTicks(x / databaseUnits), toTicks(y / databaseUnits)];
}

/** A DIEAREA or a blockage as disjoint boxes in ticks. */
export function shapeBoxes({ points, line }: DefShape, databaseUnits: number, what: string): Box[] {
  const corners = points.map((point) => pointInTicks(point, databaseUnits));
  if (corners.length === 2) return [boundsOfPoints(corners)];
  const fault = corners.length < 4 ? 'it needs two corners, or four or more' : outlineFault(points);
  if (fault) throw lineError(line, `in ${what}, ${fault}`);
  return polygonBoxes(corners);
}

export interface Die {
  readonly goal: Goal;
  /** The job's (0, 0), in ticks. It lies on the grid, so that the job's grid is the design's. */
  readonly origin: Point;
  /** In ticks from the origin. */
  readonly bounds?: Box;
  readonly databaseUnits: number;
  /** From the DEF's coordinates to the job's. */
  readonly locate: (point: Point) => { x: number; y: number };
}

/** `origin` is in ticks. */
export function locator(origin: Point, databaseUnits: number): Die['locate'] {
  return (point) => {
    const [x, y] = pointInTicks(point, databaseUnits);
    return { x: fromTicks(x - origin[0]), y: fromTicks(y - origin[1]) };
  };
}

export function dieOf({ die }: Def, databaseUnits: number, grid: number): Die {
  if (!die)
    return { goal: { kind: 'area' }, origin: [0, 0], databaseUnits, locate: locator([0, 0], databaseUnits) };
  const { left, bottom, right, top } = boundsOf(shapeBoxes(die, databaseUnits, 'the DIEAREA'));
  if (left === right || bottom === top) throw lineError(die.line, 'the DIEAREA encloses no area');
  const [x, y] = [left, bottom].map((edge) => Math.floor(edge / grid) * grid + 0);
  const corners: Point[] =
    die.points.length > 2
      ? die.points.map((point) => pointInTicks(point, databaseUnits))
      : [
          [left, bottom],
          [right, bottom],
          [right, top],
          [left, top],
        ];
  const isPlain = corners.length === 4 && x === left && y === bottom;
  const polygon = corners.map((corner): [number, number] => [
    fromTicks(corner[0] - x),
    fromTicks(corner[1] - y),
  ]);
  return {
    goal: {
      kind: 'outline',
      width: fromTicks(right - x),
      height: fromTicks(top - y),
      ...(!isPlain && { polygon }),
    },
    origin: [x, y],
    databaseUnits,
    locate: locator([x, y], databaseUnits),
    bounds: shiftBox({ left, bottom, right, top }, -x, -y),
  };
}

/** The box around the rows, in ticks. Where the LEF lacks their site, their steps and pitch give its size. */
export function rowBounds(rows: readonly DefRow[], databaseUnits: number, sites?: Library['sites']): Box {
  const levels = [...new Set(rows.map(({ origin }) => origin[1]))].sort((a, b) => a - b);
  const pitch = levels
    .slice(1)
    .reduce((least, level, index) => Math.min(least, level - levels[index]), Infinity);
  return boundsOf(
    rows.map(({ site, origin, count, step }) => {
      const size = sites?.get(site);
      const [width, height] = size
        ? [toTicks(size.width), toTicks(size.height)]
        : pointInTicks([step[0] || Infinity, step[1] || pitch], databaseUnits);
      const [across, up] = pointInTicks([(count[0] - 1) * step[0], (count[1] - 1) * step[1]], databaseUnits);
      return boxAt(
        ...pointInTicks(origin, databaseUnits),
        across + (step[0] ? width : width * count[0]),
        up + height,
      );
    }),
  );
}

/**
 * The core, in ticks from the job's origin; flows refuse a macro outside it. It is
 * the box around the rows that are not for pads, as far as it lies inside the pad frames.
 */
export function coreOf(
  def: Def,
  library: Library,
  { origin, bounds, databaseUnits }: Die,
  frames: readonly Box[],
): Box | undefined {
  if (!bounds) return undefined;
  const rows = def.rows.filter(({ site }) => !library.padSites.has(site));
  const limits = [
    ...(rows.length > 0
      ? [shiftBox(rowBounds(rows, databaseUnits, library.sites), -origin[0], -origin[1])]
      : []),
    ...(frames.length > 0 ? [boundsOf(frames)] : []),
  ];
  const core = limits.reduce(
    (a, b) => ({
      left: Math.max(a.left, b.left),
      bottom: Math.max(a.bottom, b.bottom),
      right: Math.min(a.right, b.right),
      top: Math.min(a.top, b.top),
    }),
    bounds,
  );
  return core.left < core.right && core.bottom < core.top ? core : bounds;
}
