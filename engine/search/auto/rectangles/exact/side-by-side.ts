/** A piece whose pose and height above the floor are decided. */
export interface Band {
  readonly width: number;
  readonly bottom: number;
  readonly top: number;
}

/**
 * Finds an x for every band within `width`, or proves that there is none. Any solution can be pushed left,
 * so it is enough to try every order from left to right, each band against those before it.
 */
export function placeSideBySide(
  bands: readonly Band[],
  width: number,
  spend: () => boolean,
): number[] | undefined {
  const xs: (number | undefined)[] = bands.map(() => undefined);
  const earliestX = ({ bottom, top }: Band): number =>
    bands.reduce((x, other, index) => {
      const otherX = xs[index];
      return otherX !== undefined && other.bottom < top && bottom < other.top
        ? Math.max(x, otherX + other.width)
        : x;
    }, 0);
  const rowOverflows = (y: number, from: number): boolean => {
    let [reach, waiting] = [from, 0];
    for (const [index, band] of bands.entries()) {
      if (band.bottom > y || band.top <= y) continue;
      const x = xs[index];
      if (x === undefined) waiting += band.width;
      else reach = Math.max(reach, x + band.width);
    }
    return reach + waiting > width;
  };
  const placeRest = (count: number, lastX: number, last: number): boolean => {
    if (count === bands.length) return true;
    if (!spend() || bands.some(({ bottom }) => rowOverflows(bottom, lastX))) return false;
    for (const [index, band] of bands.entries()) {
      if (xs[index] !== undefined) continue;
      const x = earliestX(band);
      if (x + band.width > width) return false;
      if (x < lastX || (x === lastX && index < last)) continue;
      xs[index] = x;
      if (placeRest(count + 1, x, index)) return true;
      xs[index] = undefined;
    }
    return false;
  };
  return placeRest(0, 0, -1) ? xs.map((x) => x ?? 0) : undefined;
}
