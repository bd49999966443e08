import { ACROSS, stagesNeeded, stripsOf, type Axis } from '../../../model/cutting/strips.ts';
import type { Guillotine, PlacedItem } from '../../../problem/problem.ts';
import { firstAxes } from '../guillotine/container.ts';
import type { PoseTable } from './board.ts';

/**
 * A guillotine pattern without coordinates: its parts in sawing order, each with the stage of the cut that
 * separates it from the one before. Every piece is as small as its parts allow.
 *
 *   +---+-+          a  b  c  d
 *   | d | |   stages 1  2  3  1
 *   +-+-+-+
 *   | |c| |
 *   |a|b| |
 */
export interface CutList {
  readonly firstAxis: Axis;
  readonly poses: ArrayLike<number>;
  readonly stages: ArrayLike<number>;
}

/** Whether a cut at this stage would leave a grain strip with no stage in which to cut its parts apart. */
export function strandsStrip(firstAxis: Axis, stage: number, { maxStages }: Guillotine): boolean {
  return stage === maxStages && (firstAxis === 'y') === (stage % 2 === 1);
}

/** Nothing if the parts cannot be cut apart within the rules. */
export function cutListOf(
  table: PoseTable,
  placed: readonly PlacedItem[],
  rules: Guillotine,
): CutList | undefined {
  const boxes = placed.map(({ item, pose: ofItem, x, y }) => {
    const pose = table.starts[item] + ofItem;
    return { left: x, bottom: y, right: x + table.widths[pose], top: y + table.heights[pose], pose };
  });
  const ways = firstAxes(rules)
    .map((firstAxis) => ({ firstAxis, needed: stagesNeeded(boxes, firstAxis, 0) }))
    .filter(({ needed }) => needed < Infinity && needed <= rules.maxStages)
    .sort((a, b) => a.needed - b.needed);
  for (const { firstAxis } of ways) {
    const [poses, stages]: number[][] = [[], []];
    const list = (parts: typeof boxes, axis: Axis, stage: number, before: number): void => {
      if (parts.length === 1) {
        poses.push(parts[0].pose);
        stages.push(before);
        return;
      }
      for (const [index, strip] of stripsOf(parts, axis, 0).entries()) {
        list(strip.parts, ACROSS[axis], stage + 1, index === 0 ? before : stage);
      }
    };
    list(boxes, firstAxis, 1, 1);
    const isStranded = (pose: number, at: number): boolean =>
      table.isStrip[pose] === 1 && strandsStrip(firstAxis, Math.max(stages[at], stages[at + 1] ?? 1), rules);
    if (!poses.some(isStranded)) return { firstAxis, poses, stages };
  }
  return undefined;
}
