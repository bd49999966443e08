import type { PoseTable } from '../../toolkit/pose-table.ts';

/** The first index of a decreasing list whose value is at most `limit`; `end` if there is none. */
export function firstAtMost(values: Float64Array, limit: number, end: number = values.length): number {
  let low = 0;
  for (let high = end; low < high;) {
    const middle = (low + high) >> 1;
    if (values[middle] <= limit) high = middle;
    else low = middle + 1;
  }
  return low;
}

const FIELDS = 4;

/** The empty rectangles that guillotine cuts leave, as a stack. `pop` puts the next one in the public fields. */
export class FreeSpaces {
  x = 0;
  y = 0;
  width = 0;
  height = 0;
  /** No item that is left is narrower, or lower. */
  leastWidth = 0;
  leastHeight = 0;
  readonly #stack: Float64Array;
  #end = 0;

  constructor({ total }: PoseTable) {
    this.#stack = new Float64Array(FIELDS * (total + 2));
  }

  reset(width: number, height: number): void {
    this.#end = 0;
    this.#push(0, 0, width, height);
  }

  /** The stack, with the room last popped on top. */
  save(): Float64Array {
    this.#write(this.x, this.y, this.width, this.height);
    return this.#stack.slice(0, this.#end + FIELDS);
  }

  restore(saved: Float64Array): void {
    this.#stack.set(saved);
    this.#end = saved.length;
    this.pop();
  }

  pop(): boolean {
    if (this.#end === 0) return false;
    const at = (this.#end -= FIELDS);
    this.x = this.#stack[at];
    this.y = this.#stack[at + 1];
    this.width = this.#stack[at + 2];
    this.height = this.#stack[at + 3];
    return true;
  }

  /** The area beside and above a box in the room's corner that is too thin for any item. */
  slivers(width: number, height: number): number {
    const beside = this.width - width;
    const above = this.height - height;
    return (beside < this.leastWidth ? beside * height : 0) + (above < this.leastHeight ? above * width : 0);
  }

  /**
   * Puts a box in the room's corner, and stacks the rooms beside and above it. The roomier one, or with `swap`
   * the other, also gets the corner that they share, and is filled later.
   */
  split(width: number, height: number, swap: boolean): void {
    const { x, y } = this;
    const beside = this.width - width;
    const above = this.height - height;
    const favoursBeside = above < this.leastHeight || (beside >= this.leastWidth && beside >= above);
    if (favoursBeside !== swap) {
      this.#push(x + width, y, beside, this.height);
      this.#push(x, y + height, width, above);
    } else {
      this.#push(x, y + height, this.width, above);
      this.#push(x + width, y, beside, height);
    }
  }

  #push(x: number, y: number, width: number, height: number): void {
    if (width === 0 || height === 0) return;
    this.#write(x, y, width, height);
    this.#end += FIELDS;
  }

  #write(x: number, y: number, width: number, height: number): void {
    const at = this.#end;
    this.#stack[at] = x;
    this.#stack[at + 1] = y;
    this.#stack[at + 2] = width;
    this.#stack[at + 3] = height;
  }
}
