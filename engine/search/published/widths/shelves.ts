import { leastSides, singleSheet, totalFootprint } from '../../../problem/measure.ts';
import type { Packing, PlacedItem, Problem } from '../../../problem/problem.ts';

/** Shelves by decreasing height: the packing that stands until a method has one of its own. */
export function shelfPacking(problem: Problem): Packing {
  const { target, items } = problem;
  const square = Math.max(leastSides(problem).width, Math.sqrt(totalFootprint(problem)));
  const width = 'width' in target ? target.width : square;
  const ceiling = target.kind === 'outline' ? target.height : Infinity;
  const lying = items.map(({ count, poses }, item) => {
    const size = poses.filter((pose) => pose.width <= width).reduce((a, b) => (b.height < a.height ? b : a));
    return { item, count, size, pose: poses.indexOf(size) };
  });
  const placed: PlacedItem[] = [];
  let [x, y, top] = [0, 0, 0];
  for (const { item, count, size, pose } of lying.sort((a, b) => b.size.height - a.size.height)) {
    for (let copy = 0; copy < count; copy++) {
      if (x + size.width > width) [x, y] = [0, top];
      if (y + size.height > ceiling) break;
      placed.push({ item, pose, x, y });
      x += size.width;
      top = Math.max(top, y + size.height);
    }
  }
  return singleSheet(placed);
}
