import { itemCount, leastSides, totalFootprint } from '../../../problem/measure.ts';
import type { PlacedItem, Problem } from '../../../problem/problem.ts';
import { MAX_COLUMNS, MAX_PARTS_PER_COLUMN, MAX_SURPLUS, MIN_PARTS_PER_COLUMN } from './parameters.ts';

/*
 * With many copies of each part, the container is split into equal columns that all get the same packing, so the
 * whole budget goes into one of them. Counts are rounded up, and the surplus copies leave holes.
 */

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
    MAX_COLUMNS,
    parts / items.length,
    parts / MIN_PARTS_PER_COLUMN,
    width / leastSides(problem).width,
  );
  const choices = [1];
  for (let columns = 2; columns <= most; columns++) {
    const tiled = countsPerColumn(problem, columns).reduce(
      (sum, count, item) => sum + columns * count * items[item].footprint,
      0,
    );
    if (tiled <= footprint * (1 + MAX_SURPLUS)) choices.push(columns);
  }
  const quick = choices.filter((columns) => parts / columns <= MAX_PARTS_PER_COLUMN);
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
