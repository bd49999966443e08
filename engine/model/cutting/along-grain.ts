import type { Part } from '../job.ts';

/**
 * A rectangle whose grain runs along its height, written the other way round, with its bands on the same edges.
 * It can then lie unturned, as a grain group demands. Any other part stays as it is.
 */
export function alongGrain(part: Part): Part {
  const { width, height, rotations, banding } = part;
  if (width === undefined || !rotations?.every((rotation) => rotation % 180 !== 0)) return part;
  const turned: Part = { ...part, width: height, height: width, rotations: [0, 180] };
  if (!banding) return turned;
  const sides = { left: banding.top, bottom: banding.left, right: banding.bottom, top: banding.right };
  return { ...turned, banding: Object.fromEntries(Object.entries(sides).filter(([, band]) => band)) };
}
