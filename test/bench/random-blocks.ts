import { Random } from '../../engine/search/toolkit/random.ts';

/** Seeded rectangles and L, T and U blocks, with sides from 10 to 100. */
export function randomBlocks(count, seed, fields = {}) {
  const random = new Random(seed);
  const between = (least, most) => least + random.below(most - least + 1);
  return Array.from({ length: count }, (_, index) => {
    const [width, height] = [between(10, 100), between(10, 100)];
    const base = between(3, height - 3);
    const [left, right] = [between(3, (width >> 1) - 1), between(3, (width >> 1) - 1)];
    const upright = (x, across) => [x, base, across, height - base];
    const uprights = random.pick([
      [upright(0, width)],
      [upright(0, left + right)],
      [upright(left, width - left - right)],
      [upright(0, left), upright(width - right, right)],
    ]);
    return { name: `b${index}`, rects: [[0, 0, width, base], ...uprights], ...fields };
  });
}
