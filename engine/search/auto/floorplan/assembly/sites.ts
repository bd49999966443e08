import { Body, die } from './bodies';
import { Box, minus, plus, sumOf, xOf, XY, yOf } from './vectors';

// What edges and guides charge a block for where it lies, as objective/edges.ts and guides.ts have it.

let edgeStrength: f64 = 0;
let guideStrength: f64 = 0;
let walls = new StaticArray<Box>(0);
let hasSiteCosts = false;

/** A strength of zero turns that pull off. */
export function setSites(edges: f64, guides: f64, edgeWalls: StaticArray<Box>): void {
  edgeStrength = edges;
  guideStrength = guides;
  walls = edgeWalls;
  hasSiteCosts = edges + guides > 0;
}

function depthOf(low: XY, high: XY): f64 {
  const reach = f64x2.pmin(high, minus(die, low));
  const centre = f64x2.mul(plus(low, high), f64x2.splat(0.5));
  let depth = min(xOf(reach), yOf(reach));
  for (let at = 0; at < walls.length; at++) {
    const wall = walls[at];
    const beyond = f64x2.pmax(f64x2.pmax(minus(high, wall.high), minus(wall.low, low)), minus(high, low));
    if (yOf(centre) > yOf(wall.low) && yOf(centre) < yOf(wall.high)) depth = min(depth, xOf(beyond));
    if (xOf(centre) > xOf(wall.low) && xOf(centre) < xOf(wall.high)) depth = min(depth, yOf(beyond));
  }
  return depth;
}

function strayFrom(guide: StaticArray<Box>, low: XY, high: XY): f64 {
  const none = f64x2.splat(0);
  let least: f64 = Infinity;
  for (let at = 0; at < guide.length; at++) {
    const out = plus(
      f64x2.pmax(none, minus(guide[at].low, low)),
      f64x2.pmax(none, minus(high, guide[at].high)),
    );
    least = min(least, sumOf(out));
  }
  return least;
}

function siteCost(block: Body, low: XY, high: XY): f64 {
  const guide = block.item.guide;
  const stray = guide ? guideStrength * strayFrom(guide, low, high) : 0;
  return block.sitePull * (edgeStrength > 0 ? stray + edgeStrength * depthOf(low, high) : stray);
}

export function siteChange(block: Body, low: XY, high: XY): f64 {
  return hasSiteCosts ? siteCost(block, low, high) - siteCost(block, block.low, block.high) : 0;
}
