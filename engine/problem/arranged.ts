import { boxAt, boxContains, boxesOverlap, shiftBox } from '../model/box.ts';
import type { MirrorPair, PlacedItem, Problem } from './problem.ts';
import { hasSoftItems, poseOf } from './soft-poses.ts';
import { limitsOf } from './zones.ts';

export function hasRegions({ items }: Problem): boolean {
  return items.some(({ region, keepOuts }) => region ?? keepOuts);
}

export function hasGuides({ items }: Problem): boolean {
  return items.some(({ region }) => region?.kind === 'guide');
}

/** Whether the problem has what only the floorplanner, or the search for macros, can honour. */
export function isArranged(problem: Problem): boolean {
  return hasRegions(problem) || hasSoftItems(problem) || Boolean(problem.pairs?.length);
}

/** Whether an item lies in the container and its fence, and off the fences of others. */
export function keepsFences(problem: Problem, placed: PlacedItem): boolean {
  const { x, y } = placed;
  const item = problem.items[placed.item];
  const { width, height, boxes } = poseOf(problem, placed);
  if (!boxContains(limitsOf(item, problem.target), boxAt(x, y, width, height))) return false;
  return !item.keepOuts?.some((closed) => boxes.some((box) => boxesOverlap(shiftBox(box, x, y), closed)));
}

/** Where the pair's second item lies when its first is `placed`. `span` gives a line that may lie anywhere. */
export function mirrorImage(
  problem: Problem,
  pair: MirrorPair,
  placed: PlacedItem,
  span: number,
): PlacedItem {
  const { pose, x, y, size } = placed;
  const link = pair.links[pose];
  const [own, other] = pair.items.map((item) => problem.items[item].poses[pose]);
  const { width, height } = size ?? own;
  const far = link.span ?? span;
  return {
    item: pair.items[1],
    pose,
    ...(pair.axis === 'x'
      ? { x: far - x - width, y: y + link.shift }
      : { x: x + link.shift, y: far - y - height }),
    ...(size && {
      size: { width: width - own.width + other.width, height: height - own.height + other.height },
    }),
  };
}

/** Whether every pair is left out, or placed as mirror images. */
export function keepsPairs(problem: Problem, placed: readonly PlacedItem[]): boolean {
  const byItem = new Map(placed.map((one) => [one.item, one]));
  return (problem.pairs ?? []).every((pair) => {
    const [first, second] = pair.items.map((item) => byItem.get(item));
    if (!first || !second) return !first && !second;
    const { width, height } = poseOf(problem, first);
    const span = pair.axis === 'x' ? first.x + width + second.x : first.y + height + second.y;
    const [image, is] = [mirrorImage(problem, pair, first, span), second].map((one) => {
      const size = poseOf(problem, one);
      return `${one.pose} ${one.x} ${one.y} ${size.width} ${size.height}`;
    });
    return image === is;
  });
}
