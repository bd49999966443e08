import type { Box, Point } from '../../model/box.ts';
import { toTicks } from '../../model/length.ts';

/** An upright edge. Crossing it from left to right adds `step` to the winding number. */
interface Wall {
  readonly x: number;
  readonly bottom: number;
  readonly top: number;
  readonly step: number;
}

function wallsOf({ left, bottom, right, top }: Box, step: number): Wall[] {
  return [
    { x: left, bottom, top, step },
    { x: right, bottom, top, step: -step },
  ];
}

/** Where the winding number meets the test, as disjoint boxes: as wide as they can be, and then as high. */
function regionWhere(unsorted: readonly Wall[], isInside: (winding: number) => boolean): Box[] {
  const walls = unsorted.toSorted((a, b) => a.x - b.x);
  const levels = [...new Set(walls.flatMap(({ bottom, top }) => [bottom, top]))].sort((a, b) => a - b);
  const boxes: { -readonly [Side in keyof Box]: number }[] = [];
  let rowBelow = new Map<number, (typeof boxes)[number]>();
  for (const [index, top] of levels.slice(1).entries()) {
    const bottom = levels[index];
    const crossed = walls.filter((wall) => wall.bottom <= bottom && wall.top >= top);
    const row: typeof rowBelow = new Map();
    let [winding, left] = [0, NaN];
    for (const [at, { x, step }] of crossed.entries()) {
      winding += step;
      if (crossed[at + 1]?.x === x || isInside(winding) !== Number.isNaN(left)) continue;
      if (Number.isNaN(left)) left = x;
      else {
        let box = rowBelow.get(left);
        if (box?.right !== x) boxes.push((box = { left, bottom, right: x, top }));
        box.top = top;
        row.set(left, box);
        left = NaN;
      }
    }
    rowBelow = row;
  }
  return boxes;
}

/** The corners are in the job's unit, and run either way round. */
export function insideOf(corners: readonly Point[]): Box[] {
  const walls = corners.map(([x, y], index): Wall => {
    const [from, to] = [toTicks(y), toTicks(corners[(index + 1) % corners.length][1])];
    return { x: toTicks(x), bottom: Math.min(from, to), top: Math.max(from, to), step: Math.sign(to - from) };
  });
  return regionWhere(walls, (winding) => winding !== 0);
}

export function merged(boxes: readonly Box[]): Box[] {
  return regionWhere(
    boxes.flatMap((box) => wallsOf(box, 1)),
    (winding) => winding > 0,
  );
}

/** What `cover` leaves of a box. */
export function uncovered(box: Box, cover: readonly Box[]): Box[] {
  return regionWhere(
    [...wallsOf(box, 1), ...cover.flatMap((one) => wallsOf(one, -1))],
    (winding) => winding > 0,
  );
}
