import type { Size } from '../../../../model/orientation.ts';
import type { PlacedItem } from '../../../../problem/problem.ts';
import type { Piece } from '../pieces.ts';
import { MAX_PIECES_STACKED, ORDERING_NODE_COST } from '../parameters.ts';
import { placeSideBySide } from './side-by-side.ts';
import { StackHeights } from './stack-heights.ts';

/** Areas can pass 2^53; a proof must not hang on their last bits. */
const ROUNDING = 1e-12;

/**
 * Decides whether a few pieces fit a box, after Clautiaux, Carlier and Moukrim's two steps. The first gives
 * each piece a pose and a y such that no row is overfull; the second looks for the x's. Any packing can be
 * pushed down, so pieces need only start on the floor or where another ends.
 */
export class FitTest {
  /** Copies one by one, the largest first. */
  readonly #pieces: readonly Piece[];
  readonly #stacks: StackHeights;
  readonly #poses: Int32Array;
  readonly #widths: Float64Array;
  readonly #bottoms: Float64Array;
  readonly #tops: Float64Array;
  readonly #leastHeights: Float64Array;
  #box: Size = { width: 0, height: 0 };
  #chosen = 0;
  #mayGoOn: (nodes: number) => boolean = () => true;
  #found: PlacedItem[] | undefined;

  constructor(pieces: readonly Piece[]) {
    this.#pieces = pieces;
    this.#stacks = new StackHeights(pieces.map(({ sizes }) => sizes));
    this.#poses = new Int32Array(pieces.length);
    this.#widths = new Float64Array(pieces.length);
    this.#bottoms = new Float64Array(pieces.length);
    this.#tops = new Float64Array(pieces.length);
    this.#leastHeights = new Float64Array(pieces.length);
  }

  /** `chosen` has a bit for each piece. No packing is a proof only if `mayGoOn` never said no. */
  find(box: Size, chosen: number, mayGoOn: (nodes: number) => boolean): PlacedItem[] | undefined {
    this.#box = box;
    this.#chosen = chosen;
    this.#mayGoOn = mayGoOn;
    this.#found = undefined;
    let spare = box.width * box.height * (1 + ROUNDING);
    let count = 0;
    for (const [piece, { sizes, footprint }] of this.#pieces.entries()) {
      if ((chosen & (1 << piece)) === 0) continue;
      this.#leastHeights[piece] = Math.min(
        ...sizes.map(({ width, height }) => (width <= box.width ? height : Infinity)),
      );
      spare -= footprint;
      count++;
    }
    if (spare >= 0) this.#startPieces(0, box.width, spare, chosen, count, 0);
    return this.#found;
  }

  /** Starts more pieces at `y`, numbered `first` or later, or moves up. True ends the whole search. */
  #startPieces(
    y: number,
    free: number,
    spare: number,
    waiting: number,
    count: number,
    first: number,
  ): boolean {
    if (waiting === 0) return this.#findXs();
    if (!this.#mayGoOn(1)) return true;
    if (count <= MAX_PIECES_STACKED && this.#wasteAbove(y, free, waiting) > spare) return false;
    const pieces = this.#pieces;
    for (let piece = first; piece < pieces.length; piece++) {
      if ((waiting & (1 << piece)) === 0) continue;
      // Equal pieces start in order.
      if (piece > 0 && (waiting & (1 << (piece - 1))) !== 0 && pieces[piece - 1].item === pieces[piece].item)
        continue;
      const { sizes } = pieces[piece];
      for (let pose = 0; pose < sizes.length; pose++) {
        const { width, height } = sizes[pose];
        if (width > free || this.#isTooHigh(piece, y, height)) continue;
        this.#poses[piece] = pieces[piece].poses[pose];
        this.#widths[piece] = width;
        this.#bottoms[piece] = y;
        this.#tops[piece] = y + height;
        if (this.#startPieces(y, free - width, spare, waiting ^ (1 << piece), count - 1, piece + 1))
          return true;
      }
    }
    return this.#moveUp(y, free, spare, waiting, count);
  }

  #moveUp(y: number, free: number, spare: number, waiting: number, count: number): boolean {
    const started = this.#chosen ^ waiting;
    let next = Infinity;
    let freed = 0;
    for (let piece = 0; piece < this.#pieces.length; piece++) {
      const top = this.#tops[piece];
      if ((started & (1 << piece)) === 0 || top <= y || top > next) continue;
      freed = this.#widths[piece] + (top === next ? freed : 0);
      next = top;
    }
    const spareThen = spare - free * (next - y);
    if (!(spareThen >= 0)) return false;
    for (let piece = 0; piece < this.#pieces.length; piece++) {
      if ((waiting & (1 << piece)) !== 0 && this.#isTooHigh(piece, next, this.#leastHeights[piece]))
        return false;
    }
    return this.#startPieces(next, free + freed, spareThen, waiting, count, 0);
  }

  /** A packing can be turned upside down, so the largest piece may be kept to the lower half. */
  #isTooHigh(piece: number, y: number, height: number): boolean {
    const isLargest = (this.#chosen & -this.#chosen) === 1 << piece;
    return (isLargest ? 2 * y : y) + height > this.#box.height;
  }

  /** Only waiting pieces can lie above `y`'s free stretches and above the pieces that cross it. */
  #wasteAbove(y: number, free: number, waiting: number): number {
    const { height } = this.#box;
    const started = this.#chosen ^ waiting;
    let waste = free > 0 ? free * this.#stacks.shortfall(waiting, height - y) : 0;
    for (let piece = 0; piece < this.#pieces.length; piece++) {
      if ((started & (1 << piece)) === 0 || this.#tops[piece] <= y) continue;
      waste += this.#widths[piece] * this.#stacks.shortfall(waiting, height - this.#tops[piece]);
    }
    return waste;
  }

  #findXs(): boolean {
    const chosen = [...this.#pieces.keys()].filter((piece) => this.#chosen & (1 << piece));
    const bands = chosen.map((piece) => ({
      width: this.#widths[piece],
      bottom: this.#bottoms[piece],
      top: this.#tops[piece],
    }));
    const xs = placeSideBySide(bands, this.#box.width, () => this.#mayGoOn(ORDERING_NODE_COST));
    this.#found = xs?.map((x, index) => {
      const piece = chosen[index];
      return { item: this.#pieces[piece].item, pose: this.#poses[piece], x, y: this.#bottoms[piece] };
    });
    return xs !== undefined;
  }
}
