import type { Box } from '../../../model/box.ts';
import type { Size } from '../../../model/orientation.ts';
import type { Random } from '../../toolkit/random.ts';
import type { Floor } from './floor.ts';

const MOST_ROUNDS = 24;
/** Rounds times blocks, so that a huge job still starts promptly. */
const MOST_WORK = 40_000;
const RELAXATIONS_PER_ROUND = 3;

/** Shares the box out by area, cutting its longer side, so that the blocks keep their order and fill it evenly. */
function spread(blocks: number[], box: Box, centres: Float64Array, areas: readonly number[]): void {
  const { left, bottom, right, top } = box;
  if (blocks.length === 1) return centres.set([(left + right) / 2, (bottom + top) / 2], 2 * blocks[0]);
  const axis = right - left > top - bottom ? 0 : 1;
  blocks.sort((a, b) => centres[2 * a + axis] - centres[2 * b + axis]);
  const whole = blocks.reduce((sum, block) => sum + areas[block], 0);
  let [count, area] = [1, areas[blocks[0]]];
  while (count < blocks.length - 1 && 2 * area + areas[blocks[count]] < whole) area += areas[blocks[count++]];
  const cut = axis === 0 ? left + ((right - left) * area) / whole : bottom + ((top - bottom) * area) / whole;
  spread(blocks.slice(0, count), { ...box, [axis === 0 ? 'right' : 'top']: cut }, centres, areas);
  spread(blocks.slice(count), { ...box, [axis === 0 ? 'left' : 'bottom']: cut }, centres, areas);
}

/**
 * Loads the floor with an analytic placement, overlaps and all. It alternates between relaxing the wires as
 * springs and spreading the blocks over the die, with the spread positions holding on ever more firmly.
 */
export function seed(floor: Floor, die: Size, random: Random): void {
  const { items, blocks, posesOf, wiring } = floor;
  const order = items.map((_, block) => block);
  const areas = order.map((block) => posesOf[block][0].width * posesOf[block][0].height);
  const centres = Float64Array.from(
    { length: 2 * blocks },
    (_, at) => random.fraction() * (at % 2 ? die.height : die.width),
  );
  const poses = order.map((block) => random.below(posesOf[block].length));
  const corner = (block: number, axis: 0 | 1): number =>
    centres[2 * block + axis] - posesOf[block][poses[block]][axis ? 'height' : 'width'] / 2;
  const movePins = (block: number): void =>
    wiring.movePins(block, corner(block, 0), corner(block, 1), posesOf[block][poses[block]]);
  const wanted = new Float64Array(2);
  const rounds = Math.min(MOST_ROUNDS, Math.ceil(MOST_WORK / blocks));
  for (let round = 0; round < rounds; round++) {
    const anchors = centres.slice();
    const hold = round / rounds;
    order.forEach(movePins);
    for (let step = 0; step < RELAXATIONS_PER_ROUND * blocks; step++) {
      const block = step % blocks;
      if (!wiring.centreOfNeighbours(block, wanted)) continue;
      for (const axis of [0, 1])
        centres[2 * block + axis] = hold * anchors[2 * block + axis] + (1 - hold) * wanted[axis];
      movePins(block);
    }
    spread([...order], { left: 0, bottom: 0, right: die.width, top: die.height }, centres, areas);
  }
  floor.load(
    die,
    items.map((item, block) => ({ item, pose: poses[block], x: corner(block, 0), y: corner(block, 1) })),
  );
}
