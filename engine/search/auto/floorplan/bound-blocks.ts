import { boxAt, shiftBox, type Box } from '../../../model/box.ts';
import { groupBy } from '../../../model/group-by.ts';
import { mirrorImage } from '../../../problem/arranged.ts';
import type { Item, MirrorPair, PlacedItem, Problem } from '../../../problem/problem.ts';
import { limitsOf } from '../../../problem/zones.ts';
import { packGroups } from '../../toolkit/no-fit/pack-groups.ts';
import { Random } from '../../toolkit/random.ts';
import { boxesOf, fillRoom, isSoftItem, keepOutsOf, softBlocksOf } from './soft-fill.ts';

/* A first place for the blocks that a fence or a mirror binds, so that a plain search can pack the rest around them. */

const SOFT_FENCE_TRIES = 8;

/** Bottom-left packing inside a box, in the order of the items. */
function packInside(items: readonly Item[], room: Box, taken: readonly Box[]): PlacedItem[] {
  const size = { width: room.right - room.left, height: room.top - room.bottom };
  if (!(size.width > 0 && size.height > 0)) return [];
  const obstacles = taken
    .map((box) => shiftBox(box, -room.left, -room.bottom))
    .filter(
      ({ left, bottom, right, top }) => right > 0 && top > 0 && left < size.width && bottom < size.height,
    );
  const groups = items.map((_, item) => [item]);
  const placed = packGroups({ items, obstacles }, size, groups, () => false)?.placed ?? [];
  return placed.map((one) => ({ ...one, x: one.x + room.left, y: one.y + room.bottom }));
}

/** The first item goes where it is clear, and where its image is clear too. `span` places a free mirror. */
function placeAbout(
  problem: Problem,
  pair: MirrorPair,
  pose: number,
  span: number,
  taken: readonly Box[],
): PlacedItem[] {
  const [first, second] = pair.items.map((item) => problem.items[item]);
  const [own, other] = [first.poses[pose], second.poses[pose]];
  const { shift } = pair.links[pose];
  const isAcross = pair.axis === 'x';
  const [length, otherLength] = [own, other].map((one) => (isAcross ? one.width : one.height));
  const [breadth, otherBreadth] = [own, other].map((one) => (isAcross ? one.height : one.width));
  /** What a box is to the first's bounds, that it is to the second's; `sign` is -1 for a box to stay inside. */
  const seenFromFirst = (box: Box, sign: number): Box => {
    const [low, high, from, to] = isAcross
      ? [box.left, box.right, box.bottom, box.top]
      : [box.bottom, box.top, box.left, box.right];
    const start = span - high + (sign < 0 ? otherLength - length : 0);
    const end = span - low + (sign > 0 ? otherLength - length : 0);
    const near = from - shift + (sign > 0 ? breadth - otherBreadth : 0);
    const far = to - shift + (sign < 0 ? breadth - otherBreadth : 0);
    return isAcross
      ? { left: start, bottom: near, right: Math.max(end, start + 1), top: Math.max(far, near + 1) }
      : { left: near, bottom: start, right: Math.max(far, near + 1), top: Math.max(end, start + 1) };
  };
  const [inside, mirrored] = [
    limitsOf(first, problem.target),
    seenFromFirst(limitsOf(second, problem.target), -1),
  ];
  const room = {
    left: Math.max(inside.left, mirrored.left),
    bottom: Math.max(inside.bottom, mirrored.bottom),
    right: Math.min(inside.right, mirrored.right),
    top: Math.min(inside.top, mirrored.top),
  };
  const closed = [
    ...taken,
    ...(first.keepOuts ?? []),
    ...[...taken, ...(second.keepOuts ?? [])].map((box) => seenFromFirst(box, 1)),
  ];
  // The two clear each other when the first lies wholly before the mirror, or wholly beyond it.
  const [before, beyond] = [Math.floor(span / 2), Math.ceil((span + otherLength - length) / 2)];
  const halves = [
    { ...room, [isAcross ? 'right' : 'top']: Math.min(isAcross ? room.right : room.top, before) },
    { ...room, [isAcross ? 'left' : 'bottom']: Math.max(isAcross ? room.left : room.bottom, beyond) },
  ];
  const bounds = { ...first, poses: [{ ...own, boxes: [boxAt(0, 0, own.width, own.height)] }] };
  for (const half of halves) {
    // A room needs a right side; beyond everything that is taken there is always space.
    const right = Math.min(
      half.right,
      closed.reduce((most, box) => Math.max(most, box.right), half.left) + own.width,
    );
    const [spot] = packInside([bounds], { ...half, right }, closed);
    if (!spot) continue;
    const placed = { item: pair.items[0], pose, x: spot.x, y: spot.y };
    return [placed, mirrorImage(problem, pair, placed, span)];
  }
  return [];
}

function placePair(problem: Problem, pair: MirrorPair, taken: readonly Box[]): PlacedItem[] {
  const [low, high, side] =
    pair.axis === 'x' ? (['left', 'right', 'width'] as const) : (['bottom', 'top', 'height'] as const);
  const [first, second] = pair.items.map((item) => problem.items[item]);
  const [own, other] = [first, second].map((item) => limitsOf(item, problem.target));
  for (const [pose, { span }] of pair.links.entries()) {
    const length = first.poses[pose][side];
    // A free mirror is tried with the two side by side in a corner, in the middle of their room, and past each box.
    const ends = [...taken, ...(first.keepOuts ?? []), ...(second.keepOuts ?? [])].map((box) => box[high]);
    const spans =
      span !== undefined
        ? [span]
        : [
            2 * (Math.max(own[low], other[low]) + length),
            own[low] + other[low] + length,
            Math.floor((own[low] + own[high] + other[low] + other[high]) / 2),
            ...[...new Set(ends)].sort((a, b) => a - b).map((end) => 2 * (end + length)),
          ];
    for (const tried of spans.filter(Number.isFinite)) {
      const placed = placeAbout(problem, pair, pose, tried, taken);
      if (placed.length > 0) return placed;
    }
  }
  return [];
}

/** The hard items by bottom left, the largest first, and then the soft ones by slicing what is left. */
function fillFence(problem: Problem, members: readonly number[], taken: readonly Box[]): PlacedItem[] {
  const { items, target } = problem;
  const closed = [...taken, ...keepOutsOf(problem, members)];
  const room = limitsOf(items[members[0]], target);
  const pack = (chosen: readonly number[]): PlacedItem[] => {
    const order = chosen.toSorted((a, b) => items[b].footprint - items[a].footprint);
    return packInside(
      order.map((item) => items[item]),
      room,
      closed,
    ).map((one) => ({ ...one, item: order[one.item] }));
  };
  const areaOf = (placed: readonly PlacedItem[]): number =>
    placed.reduce((sum, { item }) => sum + items[item].area, 0);
  let best = pack(members);
  const blocks = softBlocksOf(
    problem,
    members.filter((item) => isSoftItem(items[item])),
  );
  if (blocks.length === 0) return best;
  const hard = pack(members.filter((item) => !isSoftItem(items[item])));
  const around = [...closed, ...boxesOf(problem, hard)];
  const random = new Random(0);
  for (let tries = 0; tries < SOFT_FENCE_TRIES; tries++) {
    const filled = [...hard, ...fillRoom(blocks, room, around, random)];
    if (areaOf(filled) > areaOf(best) * (1 + 1e-12)) best = filled;
  }
  return best;
}

/** The items that neither a fence nor a mirror binds. */
export function freeItems({ items, pairs = [] }: Problem): number[] {
  const paired = new Set(pairs.flatMap((pair) => pair.items));
  return items.flatMap(({ region }, item) => (region?.kind === 'fence' || paired.has(item) ? [] : [item]));
}

const known = new WeakMap<Problem, readonly PlacedItem[]>();

/** Places the other items, as far as it finds room. The result depends on the problem alone. */
export function placeBoundBlocks(problem: Problem): readonly PlacedItem[] {
  const { items, obstacles, pairs = [] } = problem;
  const earlier = known.get(problem);
  if (earlier) return earlier;
  let placed: PlacedItem[] = [];
  const taken = (): Box[] => [...obstacles, ...boxesOf(problem, placed)];
  const isFree = ({ links }: MirrorPair): number => Number(links[0].span === undefined);
  for (const pair of pairs.toSorted((a, b) => isFree(a) - isFree(b)))
    placed = placed.concat(placePair(problem, pair, taken()));
  const paired = new Set(pairs.flatMap((pair) => pair.items));
  const fenced = items.flatMap(({ region }, item) =>
    region?.kind === 'fence' && !paired.has(item) ? [item] : [],
  );
  for (const members of groupBy(fenced, (item) => items[item].region).values())
    placed = placed.concat(fillFence(problem, members, taken()));
  known.set(problem, placed);
  return placed;
}
