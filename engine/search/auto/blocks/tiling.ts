import { itemCount, leastSides, totalFootprint } from '../../../problem/measure.ts';
import type { PlacedItem, Problem } from '../../../problem/problem.ts';

/*
 * With many copies of each part, the room is split into equal columns that all get the same packing, so the
 * whole budget goes into one of them. Counts are rounded up, and the surplus copies leave holes.
 */

const FEWEST_PARTS_PER_COLUMN = 40;
const MOST_PARTS_PER_COLUMN = 20_000;
const MOST_SURPLUS = 0.015;
const MOST_COLUMNS = 1024;

export function countsPerColumn({ items }: Problem, columns: number): number[] {
  return items.map(({ count }) => Math.ceil(count / columns));
}

/** The numbers of columns that are worth a try, in rising order. */
export function columnChoices(problem: Problem): number[] {
  const { target, items, obstacles } = problem;
  if (target.kind === 'outline' || obstacles.length > 0) return [1];
  const footprint = totalFootprint(problem);
  const width = target.kind === 'strip' ? target.width : Math.sqrt(footprint);
  const parts = itemCount(problem);
  const most = Math.min(
    MOST_COLUMNS,
    parts / items.length,
    parts / FEWEST_PARTS_PER_COLUMN,
    width / leastSides(problem).width,
  );
  const choices = [1];
  for (let columns = 2; columns <= most; columns++) {
    const tiled = countsPerColumn(problem, columns).reduce(
      (sum, count, item) => sum + columns * count * items[item].footprint,
      0,
    );
    if (tiled <= footprint * (1 + MOST_SURPLUS)) choices.push(columns);
  }
  const quick = choices.filter((columns) => parts / columns <= MOST_PARTS_PER_COLUMN);
  return quick.length > 0 ? quick : choices.slice(-1);
}

export function repeatColumn(
  { items }: Problem,
  placed: readonly PlacedItem[],
  width: number,
  columns: number,
): PlacedItem[] {
  const left = items.map((item) => item.count);
  const repeated: PlacedItem[] = [];
  for (const { item, pose, x, y } of placed.toSorted((a, b) => a.y - b.y)) {
    for (let column = 0; column < columns && left[item] > 0; column++, left[item]--) {
      repeated.push({ item, pose, x: x + column * width, y });
    }
  }
  return repeated;
}
