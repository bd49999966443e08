import type { Size } from '../model/orientation.ts';
import type { Packing, PlacedItem, Problem } from './problem.ts';

export function singleSheet(placed: readonly PlacedItem[]): Packing {
  return [{ bin: 0, placed }];
}

export function itemCount(problem: Problem): number {
  return problem.items.reduce((sum, item) => sum + item.count, 0);
}

export function totalFootprint(problem: Problem): number {
  return problem.items.reduce((sum, item) => sum + item.count * item.footprint, 0);
}

export function allRectangles(problem: Problem): boolean {
  return problem.items.every((item) => item.poses.every((pose) => pose.boxes.length === 1));
}

export function extentOf(problem: Problem, placed: readonly PlacedItem[]): Size {
  let { width, height } = problem.leastExtent;
  for (const { item, pose, x, y, size = problem.items[item].poses[pose] } of placed) {
    width = Math.max(width, x + size.width);
    height = Math.max(height, y + size.height);
  }
  return { width, height };
}

/** The area of the real container around an extent, widened where the aspect limit demands it. */
export function enclosingArea({ frame, target }: Problem, width: number, height: number): number {
  const long = Math.max(width + frame.width, height + frame.height);
  const short = Math.min(width + frame.width, height + frame.height);
  return long * Math.max(short, target.kind === 'area' ? long / target.maxAspect : 0);
}

/** The greatest height at which an extent of this width encloses less than `area`; below 1 if there is none. */
export function tallestBelow(problem: Problem, width: number, area: number): number {
  const { frame, target } = problem;
  const longest = target.kind === 'area' ? Math.sqrt(area * target.maxAspect) : Infinity;
  let height = Math.floor(Math.min(area / (width + frame.width), longest) - frame.height);
  for (let tries = 0; tries < 2 && enclosingArea(problem, width, height) >= area; tries++) height--;
  // Under an aspect limit, the width alone may already take the area.
  return enclosingArea(problem, width, height) < area ? height : 0;
}

/** The least width and height that leave room for every item, taken one at a time. */
export function leastSides(problem: Problem): Size {
  let { width, height } = problem.leastExtent;
  for (const { poses } of problem.items) {
    width = Math.max(
      width,
      poses.reduce((least, pose) => Math.min(least, pose.width), Infinity),
    );
    height = Math.max(
      height,
      poses.reduce((least, pose) => Math.min(least, pose.height), Infinity),
    );
  }
  return { width, height };
}
