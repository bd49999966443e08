import type { Box } from '../model/box.ts';
import type { Job } from '../model/job.ts';
import { toTicks } from '../model/length.ts';
import { unionOf } from '../model/region.ts';
import { ceilTo, floorTo } from './claims.ts';

/** Squares around the pads, in ticks, less what every movable part claims around itself anyway. */
export function pinClearanceClaims({ pinClearance, pads = [], parts, spacing, grid }: Job): Box[] {
  if (!pinClearance || pads.length === 0) return [];
  const leastHalo = parts.reduce(
    (least, { fixed, halo = [0] }) => (fixed ? least : Math.min(least, ...halo)),
    Infinity,
  );
  const reach = Math.max(1, toTicks(pinClearance) - toTicks(leastHalo));
  const near = Math.max(1, reach - toTicks(spacing));
  const step = toTicks(grid);
  return unionOf(
    pads.map(({ x, y }) => ({
      left: floorTo(toTicks(x) - near, step),
      bottom: floorTo(toTicks(y) - near, step),
      right: ceilTo(toTicks(x) + reach, step),
      top: ceilTo(toTicks(y) + reach, step),
    })),
  );
}
