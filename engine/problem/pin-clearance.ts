import type { Box } from '../model/box.ts';
import { ioPads } from '../model/constraints/pin-access.ts';
import type { Job } from '../model/job.ts';
import { ceilTo, floorTo, toTicks } from '../model/length.ts';
import { unionOf } from '../model/region.ts';

/** Squares around the pads, in ticks, less what every movable part claims around itself anyway. */
export function pinClearanceClaims(job: Job): Box[] {
  const { pinClearance, parts, spacing, grid } = job;
  const pads = ioPads(job);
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
