import { boxAt, type Box, type Point } from '../box.ts';
import type { Job, Pad } from '../job.ts';
import { fromTicks, toTicks } from '../length.ts';
import type { Size } from '../orientation.ts';
import { complementOf } from '../region.ts';
import { rectangleInTicks, rectangleOf } from '../shape.ts';
import { dieEdges, nearestOnEdges, type Die } from './die-edge.ts';

/** A pad within this share of the die's shorter side from an edge belongs to that edge. */
const EDGE_BAND = 0.03;
const AXES = [
  ['left', 'right', 'width'],
  ['bottom', 'top', 'height'],
] as const;

type Rectangle = ReturnType<typeof rectangleOf>;

/** The blockages that ring an imported die's core, and how deep they are: left, bottom, right and top. */
export function coreRing(job: Job, { width, height }: Size): { indexes: number[]; depths: number[] } {
  const [right, top] = [toTicks(width), toTicks(height)];
  const boxes = (job.blockages ?? []).map(rectangleInTicks);
  const find = (test: (box: Box) => boolean): number => boxes.findIndex(test);
  const isAcross = (box: Box): boolean => box.left === 0 && box.right === right;
  const below = find((box) => isAcross(box) && box.bottom === 0 && box.top < top);
  const above = find((box) => isAcross(box) && box.top === top && box.bottom > 0);
  const [low, high] = [boxes[below]?.top ?? 0, boxes[above]?.bottom ?? top];
  const isBetween = (box: Box): boolean => box.bottom === low && box.top === high && !isAcross(box);
  const before = find((box) => isBetween(box) && box.left === 0);
  const after = find((box) => isBetween(box) && box.right === right);
  return {
    indexes: [before, below, after, above].filter((index) => index >= 0),
    depths: [boxes[before]?.right ?? 0, low, right - (boxes[after]?.left ?? right), top - high],
  };
}

/** Whether the die is resized as a whole, rather than having a piece added or cut away. */
function isStretched(before: Die, after: Die): boolean {
  return !after.polygon || sidesOf(before) === sidesOf(after);
}

function sidesOf(die: Die): string {
  return dieEdges(die)
    .map(({ side }) => side)
    .join();
}

/** A box that rests on the right or the top edge stays on it, and one that spans the die stretches. */
function anchored(rectangle: Rectangle, before: Die, after: Die): Rectangle {
  if (!isStretched(before, after)) return rectangle;
  const box = { ...rectangleInTicks(rectangle) };
  for (const [low, high, side] of AXES) {
    const [old, fresh] = [toTicks(before[side]), toTicks(after[side])];
    if (box[high] !== old) continue;
    if (box[low] > 0) box[low] = Math.max(0, box[low] + fresh - old);
    box[high] = fresh;
  }
  return rectangleOf(box);
}

function movedBlockages(job: Job, before: Die, after: Die): Job['blockages'] {
  const { indexes, depths } = coreRing(job, before);
  const die = boxAt(0, 0, toTicks(after.width), toTicks(after.height));
  const core = { left: depths[0], bottom: depths[1], right: die.right - depths[2], top: die.top - depths[3] };
  const hasRing = indexes.length > 0 && core.left < core.right && core.bottom < core.top;
  const others = job.blockages?.filter((_, index) => !hasRing || !indexes.includes(index)) ?? [];
  const ring = hasRing ? complementOf([core], die).map(rectangleOf) : [];
  return [...others.map((rectangle) => anchored(rectangle, before, after)), ...ring];
}

/** Along its edge, a pad that has moved goes to a track of its layer, or else to the grid. */
function onTrack({ tracks, grid }: Job, { layer }: Pad, axis: 0 | 1, ticks: number): number {
  const set = tracks?.find((one) => one.layer === layer && one.axis === 'xy'[axis]);
  const [start, step] = set ? [toTicks(set.start), toTicks(set.step)] : [0, toTicks(grid) || 1000];
  return start + Math.round((ticks - start) / step) * step;
}

function movedPads(job: Job, before: Die, after: Die): Job['pads'] {
  const [oldEdges, newEdges] = [dieEdges(before), dieEdges(after)];
  const band = toTicks(Math.min(before.width, before.height)) * EDGE_BAND;
  const [keepsEdges, stretches] = [sidesOf(before) === sidesOf(after), isStretched(before, after)];
  return job.pads?.map((pad) => {
    const at: Point = [toTicks(pad.x), toTicks(pad.y)];
    const { edge, point: foot, distance } = nearestOnEdges(oldEdges, at);
    if (distance > band) return pad;
    const axis = edge.from[0] === edge.to[0] ? 1 : 0;
    const twin = keepsEdges ? newEdges[oldEdges.indexOf(edge)] : undefined;
    // It keeps its share of the way along its own edge, or else across the die.
    const exact = twin
      ? twin.from[axis] + ((foot[axis] - edge.from[axis]) * twin.length) / edge.length
      : foot[axis] * (stretches ? after[AXES[axis][2]] / before[AXES[axis][2]] : 1);
    const along = Math.abs(exact - foot[axis]) < 1 ? foot[axis] : onTrack(job, pad, axis, exact);
    // An edge that faces the same way takes it straight across, so that neighbours do not meet in a corner.
    const facing = newEdges.filter(
      ({ side, from, to }) => side === edge.side && (from[axis] - exact) * (to[axis] - exact) <= 0,
    );
    const edges = twin ? [twin] : facing.length > 0 ? facing : newEdges;
    const to = nearestOnEdges(edges, axis === 0 ? [along, foot[1]] : [foot[0], along]);
    const [x, y] = [0, 1].map((one) =>
      fromTicks(to.point[one] + (to.edge.side === edge.side ? at[one] - foot[one] : 0)),
    );
    return { ...pad, x, y };
  });
}

/** A mirror line through the middle of the die stays in the middle. */
function movedSymmetries({ symmetries }: Job, before: Die, after: Die): Job['symmetries'] {
  return symmetries?.map((pair) => {
    const middleOf = (die: Die): number =>
      Math.round(toTicks(pair.axis === 'x' ? die.width : die.height) / 2);
    const isCentred = pair.at !== undefined && toTicks(pair.at) === middleOf(before);
    return isCentred ? { ...pair, at: fromTicks(middleOf(after)) } : pair;
  });
}

function movedTracks({ tracks }: Job, before: Die, after: Die): Job['tracks'] {
  return tracks?.map((set) => {
    const side = set.axis === 'x' ? 'width' : 'height';
    const steps = ({ [side]: length }: Die): number =>
      Math.floor((toTicks(length) - toTicks(set.start)) / toTicks(set.step));
    return { ...set, count: Math.max(1, set.count + steps(after) - steps(before)) };
  });
}

/**
 * The job on another die. What belongs to the edge follows it: the pads, the tracks, the blockages around
 * the core, and boxes that rest on the edge. `before` is the die that those were made for, where the goal has none.
 */
export function resizeDie(job: Job, die: Die, before?: Die): Job {
  const old = job.goal.kind === 'outline' ? job.goal : before;
  const { width, height, polygon } = die;
  const resized: Job = { ...job, goal: { kind: 'outline', width, height, ...(polygon && { polygon }) } };
  if (!old) return resized;
  return {
    ...resized,
    ...(job.blockages && { blockages: movedBlockages(job, old, die) }),
    ...(job.regions && {
      regions: job.regions.map((region) => ({
        ...region,
        boxes: region.boxes.map((box) => anchored(box, old, die)),
      })),
    }),
    ...(job.symmetries && { symmetries: movedSymmetries(job, old, die) }),
    ...(job.pads && { pads: movedPads(job, old, die) }),
    ...(job.tracks && { tracks: movedTracks(job, old, die) }),
  };
}
