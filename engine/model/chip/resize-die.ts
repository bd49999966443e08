import { boxAt, type Box, type Point } from '../box.ts';
import type { Job, Pad } from '../job.ts';
import { fromTicks, toTicks } from '../length.ts';
import type { Size } from '../orientation.ts';
import { complementOf } from '../region.ts';
import { rectangleInTicks, rectangleOf } from '../shape.ts';
import { dieEdges, nearestOnEdges, type Die, type DieEdge } from './die-edge.ts';

/** A pad within this share of the die's shorter side from an edge belongs to that edge. */
const EDGE_BAND = 0.03;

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

function movedBlockages(job: Job, before: Die, after: Die): Job['blockages'] {
  const { indexes, depths } = coreRing(job, before);
  const die = boxAt(0, 0, toTicks(after.width), toTicks(after.height));
  const core = { left: depths[0], bottom: depths[1], right: die.right - depths[2], top: die.top - depths[3] };
  if (indexes.length === 0 || core.left >= core.right || core.bottom >= core.top) return job.blockages;
  const others = job.blockages?.filter((_, index) => !indexes.includes(index)) ?? [];
  return [...others, ...complementOf([core], die).map(rectangleOf)];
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
  // A die that is only stretched keeps its edges, so each pad keeps its share of the way along its own.
  const isStretched = oldEdges.map(({ side }) => side).join() === newEdges.map(({ side }) => side).join();
  const stretched = (pad: Pad, old: DieEdge, foot: Point): Point => {
    const edge = newEdges[oldEdges.indexOf(old)];
    const axis = old.from[0] === old.to[0] ? 1 : 0;
    const share = Math.abs(foot[axis] - old.from[axis]) / old.length;
    const exact = edge.from[axis] + share * (edge.to[axis] - edge.from[axis]);
    const along = Math.abs(exact - foot[axis]) < 1 ? foot[axis] : onTrack(job, pad, axis, exact);
    return nearestOnEdges([edge], axis === 0 ? [along, edge.from[1]] : [edge.from[0], along]).point;
  };
  return job.pads?.map((pad) => {
    const at: Point = [toTicks(pad.x), toTicks(pad.y)];
    const { edge, point: foot, distance } = nearestOnEdges(oldEdges, at);
    if (distance > band) return pad;
    const nearest = nearestOnEdges(newEdges, foot);
    const to = isStretched ? stretched(pad, edge, foot) : nearest.point;
    const keepsInset = isStretched || nearest.edge.side === edge.side;
    const [x, y] = [0, 1].map((axis) => fromTicks(to[axis] + (keepsInset ? at[axis] - foot[axis] : 0)));
    return { ...pad, x, y };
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
 * The job on another die. What belongs to the edge follows it: the pads, the tracks, and the blockages around
 * the core. `before` is the die that those were made for, where the goal has none.
 */
export function resizeDie(job: Job, die: Die, before?: Die): Job {
  const old = job.goal.kind === 'outline' ? job.goal : before;
  const { width, height, polygon } = die;
  const resized: Job = { ...job, goal: { kind: 'outline', width, height, ...(polygon && { polygon }) } };
  if (!old) return resized;
  return {
    ...resized,
    ...(job.blockages && { blockages: movedBlockages(job, old, die) }),
    ...(job.pads && { pads: movedPads(job, old, die) }),
    ...(job.tracks && { tracks: movedTracks(job, old, die) }),
  };
}
