import {
  AT_RIGHT,
  AT_TOP,
  BOTTOM,
  LEFT,
  RIGHT,
  STRIDE,
  TOP,
  type ActionSpaces,
} from '../corners/action-spaces.ts';

/** Where the four sides of one space are lined by items or walls, and where they open into other spaces. */
export class Rim {
  /** One bit for each corner that is lined on both sides. */
  realCorners = 0;
  readonly #container: ActionSpaces;
  #space = 0;
  /** For each side, a row of openings, each a start and an end along it. */
  #openings = new Float64Array(0);
  #rowLength = 0;
  readonly #rowEnds = new Int32Array(4);

  constructor(container: ActionSpaces) {
    this.#container = container;
  }

  trace(space: number): void {
    const { spaces, end } = this.#container;
    if (end > this.#rowLength) {
      this.#rowLength = 2 * end;
      this.#openings = new Float64Array(4 * this.#rowLength);
    }
    for (let side = 0; side < 4; side++) this.#rowEnds[side] = side * this.#rowLength;
    this.#space = space;
    const left = spaces[space + LEFT];
    const bottom = spaces[space + BOTTOM];
    const right = spaces[space + RIGHT];
    const top = spaces[space + TOP];
    for (let other = 0; other < end; other += STRIDE) {
      const otherLeft = spaces[other + LEFT];
      const otherRight = spaces[other + RIGHT];
      if (otherLeft > right || otherRight < left) continue;
      const otherBottom = spaces[other + BOTTOM];
      const otherTop = spaces[other + TOP];
      if (otherBottom > top || otherTop < bottom) continue;
      if (otherLeft < left) this.#open(LEFT, otherBottom, otherTop);
      if (otherRight > right) this.#open(RIGHT, otherBottom, otherTop);
      if (otherBottom < bottom) this.#open(BOTTOM, otherLeft, otherRight);
      if (otherTop > top) this.#open(TOP, otherLeft, otherRight);
    }
    this.realCorners =
      (this.#lined(LEFT, bottom) & this.#lined(BOTTOM, left)) |
      ((this.#lined(RIGHT, bottom) & this.#lined(BOTTOM, right - 1)) << AT_RIGHT) |
      ((this.#lined(LEFT, top - 1) & this.#lined(TOP, left)) << AT_TOP) |
      ((this.#lined(RIGHT, top - 1) & this.#lined(TOP, right - 1)) << (AT_RIGHT | AT_TOP));
    this.#container.work += end / STRIDE + 30;
  }

  /** For a box in the traced space: how many of the eight points next to its corners are not free. */
  tightness(x: number, y: number, right: number, top: number): number {
    const { spaces } = this.#container;
    const space = this.#space;
    let points = 0;
    if (x === spaces[space + LEFT]) points += this.#lined(LEFT, y) + this.#lined(LEFT, top - 1);
    if (right === spaces[space + RIGHT]) points += this.#lined(RIGHT, y) + this.#lined(RIGHT, top - 1);
    if (y === spaces[space + BOTTOM]) points += this.#lined(BOTTOM, x) + this.#lined(BOTTOM, right - 1);
    if (top === spaces[space + TOP]) points += this.#lined(TOP, x) + this.#lined(TOP, right - 1);
    this.#container.work += 20;
    return points;
  }

  /** How far the lining of a side runs unbroken from its low end, or from its high end. */
  run(side: number, fromHigh: boolean): number {
    const openings = this.#openings;
    const low = this.#lowEnd(side);
    const high = this.#highEnd(side);
    let length = high - low;
    for (let at = side * this.#rowLength; at < this.#rowEnds[side]; at += 2) {
      if (openings[at] < high && openings[at + 1] > low)
        length = Math.min(length, fromHigh ? high - openings[at + 1] : openings[at] - low);
    }
    return length;
  }

  /** How far from that end the last of the side's lining is. */
  reach(side: number, fromHigh: boolean): number {
    const openings = this.#openings;
    const start = side * this.#rowLength;
    let last = fromHigh ? this.#lowEnd(side) : this.#highEnd(side) - 1;
    for (let at = start; at < this.#rowEnds[side]; at += 2) {
      if (openings[at] > last || last >= openings[at + 1]) continue;
      last = fromHigh ? openings[at + 1] : openings[at] - 1;
      at = start - 2;
    }
    return fromHigh ? this.#highEnd(side) - last : last + 1 - this.#lowEnd(side);
  }

  #lowEnd(side: number): number {
    return this.#container.spaces[this.#space + (side === LEFT || side === RIGHT ? BOTTOM : LEFT)];
  }

  #highEnd(side: number): number {
    return this.#container.spaces[this.#space + (side === LEFT || side === RIGHT ? TOP : RIGHT)];
  }

  #open(side: number, from: number, to: number): void {
    const at = this.#rowEnds[side];
    this.#openings[at] = from;
    this.#openings[at + 1] = to;
    this.#rowEnds[side] = at + 2;
  }

  /** 1 if the unit length that starts at `position` along the side is lined, else 0. */
  #lined(side: number, position: number): number {
    const openings = this.#openings;
    for (let at = side * this.#rowLength; at < this.#rowEnds[side]; at += 2)
      if (openings[at] <= position && position < openings[at + 1]) return 0;
    return 1;
  }
}
