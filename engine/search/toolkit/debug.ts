/** With INLAY_DEBUG set, as it is in the tests, searches compare what they update step by step with a rebuild. */
export const IS_DEBUG = Boolean(process.env.INLAY_DEBUG);

/** A rebuild takes time in proportion to the depth, and a state inherits its ancestors' faults, so few levels need one. */
export function isCheckedLevel(level: number): boolean {
  return (level & (level - 1)) === 0;
}

/** `scale` is the size of the numbers that were summed, for sums that are not exact. */
export function assertRebuilt(what: string, kept: number, rebuilt: number, scale: number = 0): void {
  if (!(Math.abs(kept - rebuilt) <= 1e-9 * scale))
    throw new Error(`${what} is kept as ${kept}, but a rebuild gives ${rebuilt}`);
}
