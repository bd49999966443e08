import type { Box } from '../../../model/box.ts';
import type { Size } from '../../../model/orientation.ts';

/** A pose as the beam sees it: from below and from above. */
export interface Profile extends Size {
  readonly pose: number;
  /** Left, bottom, right and top of each box. */
  readonly boxes: readonly number[];
  /** Left, right and y of each run of the contour, from left to right. Islands leave gaps between runs. */
  readonly underside: readonly number[];
  readonly topside: readonly number[];
  /** From the first to the last point of the underside at y = 0. */
  readonly footLeft: number;
  readonly footRight: number;
  /** The narrowest run at y = 0, and the thinnest box. */
  readonly toeWidth: number;
  readonly thickness: number;
}

type Run = [left: number, right: number, y: number];

function contour(boxes: readonly Box[], levelOf: (column: readonly Box[]) => number): Run[] {
  const edges = [...new Set(boxes.flatMap((box) => [box.left, box.right]))].sort((a, b) => a - b);
  const runs: Run[] = [];
  for (let index = 1; index < edges.length; index++) {
    const [left, right] = [edges[index - 1], edges[index]];
    const column = boxes.filter((box) => box.left <= left && box.right >= right);
    if (column.length === 0) continue;
    const y = levelOf(column);
    const last = runs.at(-1);
    if (last?.[1] === left && last[2] === y) last[1] = right;
    else runs.push([left, right, y]);
  }
  return runs;
}

export function profileOf(pose: number, { width, height }: Size, boxes: readonly Box[]): Profile {
  const underside = contour(boxes, (column) => Math.min(...column.map((box) => box.bottom)));
  const topside = contour(boxes, (column) => Math.max(...column.map((box) => box.top)));
  const toes = underside.filter(([, , y]) => y === 0);
  return {
    pose,
    width,
    height,
    boxes: boxes.flatMap(({ left, bottom, right, top }) => [left, bottom, right, top]),
    underside: underside.flat(),
    topside: topside.flat(),
    footLeft: toes[0][0],
    footRight: toes[toes.length - 1][1],
    toeWidth: Math.min(...toes.map(([left, right]) => right - left)),
    thickness: Math.min(...boxes.map((box) => box.top - box.bottom)),
  };
}
