import type { Box } from '../../../model/box.ts';
import type { Size } from '../../../model/orientation.ts';

/** Equal bins over the die. Maps on them go row by row from the bottom. */
export interface Bins {
  readonly columns: number;
  readonly rows: number;
  readonly binWidth: number;
  readonly binHeight: number;
}

export function binsOver(die: Size, columns: number, rows: number): Bins {
  return { columns, rows, binWidth: die.width / columns, binHeight: die.height / rows };
}

/** Sums boxes into a map, in constant time for each: their corners are marked, and the marks are summed at the end. */
export class BoxSum {
  readonly #bins: Bins;
  readonly #marks: Float64Array;

  constructor(bins: Bins) {
    this.#bins = bins;
    this.#marks = new Float64Array((bins.columns + 2) * (bins.rows + 2));
  }

  /** Adds `value` to each bin, times the share of it that the box covers. */
  add({ left, bottom, right, top }: Box, value: number): void {
    this.#mark(left, bottom, value);
    this.#mark(right, bottom, -value);
    this.#mark(left, top, -value);
    this.#mark(right, top, value);
  }

  values(): Float32Array {
    const { columns, rows } = this.#bins;
    const values = new Float32Array(columns * rows);
    const above = new Float64Array(columns);
    for (let row = 0; row < rows; row++) {
      for (let column = 0, sum = 0; column < columns; column++) {
        sum += this.#marks[row * (columns + 2) + column];
        values[row * columns + column] = above[column] += sum;
      }
    }
    return values;
  }

  #mark(x: number, y: number, value: number): void {
    const { columns, rows, binWidth, binHeight } = this.#bins;
    const across = Math.min(columns, Math.max(0, x / binWidth));
    const up = Math.min(rows, Math.max(0, y / binHeight));
    const right = across - Math.floor(across);
    const upper = value * (up - Math.floor(up));
    const at = Math.floor(up) * (columns + 2) + Math.floor(across);
    this.#marks[at] += (value - upper) * (1 - right);
    this.#marks[at + 1] += (value - upper) * right;
    this.#marks[at + columns + 2] += upper * (1 - right);
    this.#marks[at + columns + 3] += upper * right;
  }
}
