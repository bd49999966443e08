import { boxArea, boxesOverlap, shiftBox, type Box } from '../../../model/box.ts';
import { complementOf } from '../../../model/region.ts';
import { extentOf, singleSheet } from '../../../problem/measure.ts';
import type { Item, PlacedItem, Problem } from '../../../problem/problem.ts';
import { poseOf } from '../../../problem/soft-poses.ts';
import { compareRanks, type Rank } from '../../../objective/rank.ts';
import type { SolveContext } from '../../search.ts';
import type { Random } from '../../toolkit/random.ts';
import { SLICING_WORK_PER_TASK } from './parameters.ts';
import { rank } from './rank.ts';
import { slice, type SoftBlock } from './slicing.ts';

/** Of the gaps between other things, only the largest are worth a look. */
const MAX_GAPS = 40;
const TRIES_PER_GAP = 6;

export function isSoftItem({ poses }: Item): boolean {
  return poses.every(({ soft }) => soft);
}

export function softBlocksOf({ items }: Problem, chosen: readonly number[]): SoftBlock[] {
  return chosen.flatMap((item) => Array<SoftBlock>(items[item].count).fill({ item, kind: items[item] }));
}

export function boxesOf(problem: Problem, placed: readonly PlacedItem[]): Box[] {
  return placed.flatMap((one) => poseOf(problem, one).boxes.map((box) => shiftBox(box, one.x, one.y)));
}

export function keepOutsOf({ items }: Problem, chosen: readonly number[]): Box[] {
  return [...new Set(chosen.map((item) => items[item].keepOuts ?? []))].flat();
}

function transposed({ left, bottom, right, top }: Box): Box {
  return { left: bottom, bottom: left, right: top, top: right };
}

function mayFit({ kind }: SoftBlock, { left, bottom, right, top }: Box): boolean {
  return kind.poses.some(({ soft }) => {
    if (!soft) return false;
    const [width, height] = [right - left - soft.padding.width, top - bottom - soft.padding.height];
    const least = Math.max(Math.sqrt(soft.area * soft.minAspect), soft.area / height);
    return height > 0 && least * (1 - 1e-7) <= Math.min(width, Math.sqrt(soft.area * soft.maxAspect));
  });
}

/** Slices as much as it can into a gap, and returns the blocks that are left. `blocks` are in the order of choice. */
function fillGap(
  blocks: readonly SoftBlock[],
  gap: Box,
  placed: PlacedItem[],
  random: Random,
): readonly SoftBlock[] {
  const fitting = blocks.flatMap((block, index) => (mayFit(block, gap) ? [index] : []));
  const [width, height] = [gap.right - gap.left, gap.top - gap.bottom];
  for (let tries = 0; tries < TRIES_PER_GAP; tries++) {
    // Each failure leaves more slack.
    let room = boxArea(gap) * (1 + 1e-9) * (1 - (tries < 2 ? 0 : 0.001 * tries * tries * tries));
    const chosen = new Set<number>();
    for (const index of fitting) {
      if (blocks[index].kind.footprint > room) continue;
      room -= blocks[index].kind.footprint;
      chosen.add(index);
    }
    if (chosen.size === 0) break;
    const some = [...chosen].map((index) => blocks[index]);
    // A few blocks in a wide gap would be too flat, so later tries give them a band of the gap's proportions.
    const area = some.reduce((sum, { kind }) => sum + kind.footprint, 0);
    const isNarrowed = height < Infinity && tries % 2 === 1;
    const band = isNarrowed ? Math.min(width, Math.ceil(Math.sqrt((area * width) / height))) : width;
    const sliced = slice(some, [gap.left, gap.bottom], band, random);
    if (!sliced || sliced.height > height) continue;
    for (const one of sliced.placed) placed.push(one);
    return blocks.filter((_, index) => !chosen.has(index));
  }
  return blocks;
}

/** Fills the gaps that `taken` leaves in a room, the small ones first. A room without a top takes the rest above all. */
export function fillRoom(
  blocks: readonly SoftBlock[],
  room: Box,
  taken: readonly Box[],
  random: Random,
): PlacedItem[] {
  const inside = taken.filter((box) => boxesOverlap(box, room));
  const isOpen = room.top === Infinity;
  const level = isOpen ? inside.reduce((most, { top }) => Math.max(most, top), room.bottom) : room.top;
  const frame = { ...room, top: level };
  const isInRows = random.fraction() < 0.5;
  const gaps = (
    isInRows
      ? complementOf(inside, frame)
      : complementOf(inside.map(transposed), transposed(frame)).map(transposed)
  )
    .sort((a, b) => boxArea(a) - boxArea(b))
    .slice(-MAX_GAPS);
  const noise = random.logBetween(0.1, 100);
  let left: readonly SoftBlock[] = blocks
    .map((block) => ({ block, key: block.kind.footprint * random.logBetween(1, 1 + noise) }))
    .sort((a, b) => b.key - a.key)
    .map(({ block }) => block);
  const placed: PlacedItem[] = [];
  for (const gap of isOpen ? [...gaps, { ...room, bottom: level }] : gaps)
    left = fillGap(left, gap, placed, random);
  return placed;
}

/** Soft blocks, to be sliced around what is placed already. */
export interface Filling {
  readonly around: readonly PlacedItem[];
  readonly blocks: readonly SoftBlock[];
  /** For the goal `area`: about the width over the height that is wanted, and the factor by which that may vary. */
  readonly aspect: number;
  readonly spread: number;
}

/** The width of a die for the goal `area`: just the placed parts', with room for some soft ones beside, or any. */
function drawWidth(problem: Problem, { around, blocks, aspect, spread }: Filling, random: Random): number {
  const { width, height } = extentOf(problem, around);
  const soft = blocks.reduce((sum, { kind }) => sum + kind.footprint, 0);
  const limit = problem.target.kind === 'area' ? problem.target.maxAspect : Infinity;
  const wanted = Math.min(limit, Math.max(1 / limit, aspect * random.logBetween(1 / spread, spread)));
  const free = Math.ceil(Math.sqrt((soft + width * height) * wanted));
  if (height === 0) return free;
  const choice = random.below(4);
  if (choice === 0) return width;
  return choice === 1
    ? width + Math.ceil((soft / height) * (1 + random.logBetween(1e-4, 1e-2)))
    : Math.max(width, free);
}

/** Tries a task's worth of fillings, and offers the best. */
export function offerFilled(
  problem: Problem,
  filling: Filling,
  { random, stopped, offer }: SolveContext,
): void {
  const { target, obstacles } = problem;
  const { around, blocks } = filling;
  const taken = [
    ...obstacles,
    ...boxesOf(problem, around),
    ...keepOutsOf(
      problem,
      blocks.map(({ item }) => item),
    ),
  ];
  const tries = Math.ceil(
    SLICING_WORK_PER_TASK / (blocks.length + taken.length + problem.wires.length / 10 + 10),
  );
  let best: { placed: PlacedItem[]; rank: Rank } | undefined;
  for (let made = 0; made < tries && (made === 0 || !stopped()); made++) {
    const right = 'width' in target ? target.width : drawWidth(problem, filling, random);
    const room = { left: 0, bottom: 0, right, top: 'height' in target ? target.height : Infinity };
    const placed = [...around, ...fillRoom(blocks, room, taken, random)];
    const found = { placed, rank: rank(problem, singleSheet(placed)) };
    if (!best || compareRanks(found.rank, best.rank) < 0) best = found;
  }
  if (best) offer(singleSheet(best.placed));
}
