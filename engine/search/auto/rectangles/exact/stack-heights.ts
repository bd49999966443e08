import type { Size } from '../../../../model/orientation.ts';

/** The heights that stacks of pieces can reach, for each set of pieces, found on first use. */
export class StackHeights {
  readonly #pieces: readonly (readonly Size[])[];
  readonly #bySet: (Float64Array | undefined)[];

  constructor(pieces: readonly (readonly Size[])[]) {
    this.#pieces = pieces;
    this.#bySet = new Array<Float64Array | undefined>(1 << pieces.length).fill(undefined);
    this.#bySet[0] = new Float64Array(1);
  }

  /** How much of `room` the tallest stack that fits leaves empty. `set` has a bit for each piece. */
  shortfall(set: number, room: number): number {
    const heights = this.#heightsOf(set);
    let low = 0;
    for (let high = heights.length - 1; low < high;) {
      const middle = (low + high + 1) >> 1;
      if (heights[middle] <= room) low = middle;
      else high = middle - 1;
    }
    return room - heights[low];
  }

  #heightsOf(set: number): Float64Array {
    return (this.#bySet[set] ??= this.#sum(set));
  }

  #sum(set: number): Float64Array {
    const piece = 31 - Math.clz32(set);
    const without = this.#heightsOf(set ^ (1 << piece));
    const sums = new Float64Array(without.length * (this.#pieces[piece].length + 1));
    sums.set(without);
    for (const [pose, { height }] of this.#pieces[piece].entries()) {
      sums.set(
        without.map((sum) => sum + height),
        (pose + 1) * without.length,
      );
    }
    return sums.sort().filter((sum, index) => index === 0 || sum !== sums[index - 1]);
  }
}
