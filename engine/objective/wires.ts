export const DEFAULT_WIRE_WEIGHT = 0.5;

/** The logarithm of a weighted geometric mean, which needs no scale to relate an area to a length. */
export function areaAndWireCost(
  area: number,
  wirelength: number,
  weight: number = DEFAULT_WIRE_WEIGHT,
): number {
  return (1 - weight) * Math.log(area) + weight * Math.log(wirelength + 1e-9);
}
