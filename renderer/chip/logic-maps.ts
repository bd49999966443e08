import type { LogicEstimate } from '../../engine/model/chip/logic-estimate.ts';
import { groupBy } from '../../engine/model/group-by.ts';
import type { Size } from '../../engine/model/orientation.ts';
import { channelsOf } from './module-colours.ts';

/** Pixels to stretch over the die: four bytes each, row by row from the top. */
export interface Raster extends Size {
  readonly bytes: Uint8ClampedArray<ArrayBuffer>;
}

const LONG_SIDE_PIXELS = 320;
/** A cluster is spread over this many times its side each way, so that neighbours merge. */
const SPREAD = 1.7;
/** Cells that cover this share of a spot draw it in full colour. */
const FULL_COVER = 0.55;
/** Fainter than the macros, which have the same colours. */
const MAX_OPACITY = 130;

/** Each spot takes the colour of the module that has most cells there, and is as opaque as they are dense. */
export function logicRaster(
  { clusters }: LogicEstimate,
  die: Size,
  colourOf: (module: number) => string,
): Raster {
  const scale = LONG_SIDE_PIXELS / Math.max(die.width, die.height);
  const [width, height] = [die.width, die.height].map((side) => Math.max(1, Math.round(side * scale)));
  const bytes = new Uint8ClampedArray(4 * width * height);
  const [total, own, strongest] = [0, 1, 2].map(() => new Float32Array(width * height));
  for (const [module, members] of groupBy(clusters, (cluster) => cluster[3])) {
    own.fill(0);
    const channels = channelsOf(colourOf(module));
    for (const [x, y, area] of members) {
      const [centreX, centreY] = [(x / die.width) * width - 0.5, (1 - y / die.height) * height - 0.5];
      const reach = Math.max(1.5, SPREAD * Math.sqrt(area) * scale);
      const peak = (area * scale * scale) / (reach * reach);
      const [left, right] = [Math.max(0, Math.ceil(centreX - reach)), Math.min(width, centreX + reach)];
      for (
        let row = Math.max(0, Math.ceil(centreY - reach));
        row < Math.min(height, centreY + reach);
        row++
      ) {
        for (let column = left; column < right; column++) {
          const cover =
            peak * (1 - Math.abs(row - centreY) / reach) * (1 - Math.abs(column - centreX) / reach);
          const at = row * width + column;
          total[at] += cover;
          own[at] += cover;
          if (own[at] <= strongest[at]) continue;
          strongest[at] = own[at];
          bytes.set(channels, 4 * at);
        }
      }
    }
  }
  total.forEach((cover, at) => (bytes[4 * at + 3] = MAX_OPACITY * Math.min(1, cover / FULL_COVER)));
  return { width, height, bytes };
}

/** From clear through yellow to dark red, so that it reads by lightness alone too. */
export const HEAT = [
  [255, 240, 160, 0],
  [255, 225, 110, 70],
  [250, 160, 50, 150],
  [220, 60, 30, 200],
  [120, 0, 30, 230],
] as const;

export function peakDemand({ demand }: LogicEstimate): number {
  return demand.values.reduce((most, value) => Math.max(most, value), 0);
}

/** The demand for wire in each bin, against that of the busiest. */
export function congestionRaster(estimate: LogicEstimate): Raster {
  const { columns, rows, values } = estimate.demand;
  const isWhole =
    [columns, rows].every((count) => Number.isInteger(count) && count > 0) &&
    columns * rows === values.length;
  if (!isWhole) return { width: 1, height: 1, bytes: new Uint8ClampedArray(4) };
  const bytes = new Uint8ClampedArray(4 * values.length);
  const peak = peakDemand(estimate) || 1;
  values.forEach((value, bin) => {
    const level = (Math.max(0, value) / peak) * (HEAT.length - 1);
    const [low, high] = [HEAT[Math.floor(level)], HEAT[Math.ceil(level)]];
    const at = (rows - 1 - Math.floor(bin / columns)) * columns + (bin % columns);
    bytes.set(
      low.map((channel, index) => channel + (high[index] - channel) * (level % 1)),
      4 * at,
    );
  });
  return { width: columns, height: rows, bytes };
}
