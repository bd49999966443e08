import type { Box } from '../../../model/box.ts';
import type { Size } from '../../../model/orientation.ts';
import type { PlacedItem } from '../../../problem/problem.ts';
import type { Random } from '../../toolkit/random.ts';
import type { Floor } from './floor.ts';
import type { BlockNet } from './nets.ts';
import { MAX_SEED_ROUNDS, MAX_SEED_WORK, RELAXATIONS_PER_ROUND } from './parameters.ts';

/** Shares the box out by area, cutting its longer side, so that the blocks keep their order and fill it evenly. */
function spread(blocks: number[], box: Box, centres: Float64Array, areas: readonly number[]): void {
  const { left, bottom, right, top } = box;
  if (blocks.length === 1) {
    centres[2 * blocks[0]] = (left + right) / 2;
    centres[2 * blocks[0] + 1] = (bottom + top) / 2;
    return;
  }
  const axis = right - left > top - bottom ? 0 : 1;
  blocks.sort((a, b) => centres[2 * a + axis] - centres[2 * b + axis]);
  const whole = blocks.reduce((sum, block) => sum + areas[block], 0);
  let [count, area] = [1, areas[blocks[0]]];
  while (count < blocks.length - 1 && 2 * area + areas[blocks[count]] < whole) area += areas[blocks[count++]];
  const cut = axis === 0 ? left + ((right - left) * area) / whole : bottom + ((top - bottom) * area) / whole;
  const first = axis === 0 ? { left, bottom, right: cut, top } : { left, bottom, right, top: cut };
  const second = axis === 0 ? { left: cut, bottom, right, top } : { left, bottom: cut, right, top };
  spread(blocks.slice(0, count), first, centres, areas);
  spread(blocks.slice(count), second, centres, areas);
}

/** Moves a block to the weighted mean of what it is wired to, as far as its anchor's `hold` lets it. */
function relax(
  block: number,
  nets: readonly BlockNet[],
  centres: Float64Array,
  anchors: Float64Array,
  hold: number,
): void {
  let x = 0;
  let y = 0;
  let weights = 0;
  for (const { weight, terminals, anchor } of nets) {
    const share = weight / (terminals.length - (anchor ? 0 : 1));
    weights += weight;
    if (anchor) {
      x += (share * (anchor.left + anchor.right)) / 2;
      y += (share * (anchor.bottom + anchor.top)) / 2;
    }
    for (const { block: other } of terminals) {
      if (other === block) continue;
      x += share * centres[2 * other];
      y += share * centres[2 * other + 1];
    }
  }
  if (!(weights > 0)) return;
  centres[2 * block] = hold * anchors[2 * block] + ((1 - hold) * x) / weights;
  centres[2 * block + 1] = hold * anchors[2 * block + 1] + ((1 - hold) * y) / weights;
}

/**
 * An analytic placement, overlaps and all. It alternates between relaxing the wires as springs and spreading the
 * blocks over the die, with the spread positions holding on ever more firmly.
 */
export function seed({ problem, items, nets }: Floor, die: Size, random: Random): PlacedItem[] {
  const order = items.map((_, block) => block);
  const areas = items.map((item) => problem.items[item].footprint);
  const centres = Float64Array.from(
    { length: 2 * items.length },
    (_, at) => random.fraction() * (at % 2 ? die.height : die.width),
  );
  const rounds =
    nets.nets.length > 0 ? Math.min(MAX_SEED_ROUNDS, Math.ceil(MAX_SEED_WORK / items.length)) : 1;
  for (let round = 0; round < rounds; round++) {
    const anchors = centres.slice();
    for (let step = 0; step < RELAXATIONS_PER_ROUND; step++)
      for (const block of order) relax(block, nets.netsOf[block], centres, anchors, round / rounds);
    spread([...order], { left: 0, bottom: 0, right: die.width, top: die.height }, centres, areas);
  }
  return items.map((item, block) => {
    const { poses } = problem.items[item];
    const pose = random.below(poses.length);
    const { width, height } = poses[pose];
    return { item, pose, x: centres[2 * block] - width / 2, y: centres[2 * block + 1] - height / 2 };
  });
}
