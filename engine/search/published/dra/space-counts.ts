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

/** The edges of other spaces that cross one space, along one axis. */
class Crossings {
  count = 0;
  /** Where a pose's free edge falls among them, with the pose against the low side and the high side. */
  fromLow = 0;
  fromHigh = 0;
  #low = 0;
  #high = 0;
  readonly #edges: number[] = [];

  /** Before, on or after each edge. */
  get classes(): number {
    return 2 * this.count + 1;
  }

  clear(low: number, high: number): void {
    this.count = 0;
    this.#low = low;
    this.#high = high;
  }

  add(edge: number): void {
    if (edge <= this.#low || edge >= this.#high) return;
    for (let index = 0; index < this.count; index++) if (this.#edges[index] === edge) return;
    this.#edges[this.count++] = edge;
  }

  classify(length: number): void {
    const low = this.#low + length;
    const high = this.#high - length;
    let fromLow = 0;
    let fromHigh = 0;
    for (let index = 0; index < this.count; index++) {
      const edge = this.#edges[index];
      fromLow += Number(low > edge) + Number(low >= edge);
      fromHigh += Number(high > edge) + Number(high >= edge);
    }
    this.fromLow = fromLow;
    this.fromHigh = fromHigh;
  }
}

/**
 * How many action spaces remain after a corner action with an item smaller than its space. That depends only on
 * where the item's two free edges fall among the edges of the other spaces, so most items share an answer.
 */
export class SpaceCounts {
  readonly #container: ActionSpaces;
  readonly #across = new Crossings();
  readonly #up = new Crossings();
  /** 0 until known: a smaller item always leaves a space. */
  #known = new Int32Array(0);
  #space = 0;

  constructor(container: ActionSpaces) {
    this.#container = container;
  }

  enter(space: number): void {
    const { spaces, end } = this.#container;
    const across = this.#across;
    const up = this.#up;
    this.#space = space;
    across.clear(spaces[space + LEFT], spaces[space + RIGHT]);
    up.clear(spaces[space + BOTTOM], spaces[space + TOP]);
    for (let other = 0; other < end; other += STRIDE) {
      if (spaces[other + LEFT] > spaces[space + RIGHT] || spaces[other + RIGHT] < spaces[space + LEFT])
        continue;
      if (spaces[other + BOTTOM] > spaces[space + TOP] || spaces[other + TOP] < spaces[space + BOTTOM])
        continue;
      across.add(spaces[other + LEFT]);
      across.add(spaces[other + RIGHT]);
      up.add(spaces[other + BOTTOM]);
      up.add(spaces[other + TOP]);
    }
    const cells = 4 * across.classes * up.classes;
    if (cells > this.#known.length) this.#known = new Int32Array(2 * cells);
    else this.#known.fill(0, 0, cells);
    this.#container.work += end;
  }

  classify(pose: number): void {
    this.#across.classify(this.#container.poses.width[pose]);
    this.#up.classify(this.#container.poses.height[pose]);
    this.#container.work += 10 + this.#across.count + this.#up.count;
  }

  /** For the pose last classified, in a corner of the space last entered. */
  after(corner: number, pose: number): number {
    const container = this.#container;
    const column = corner & AT_RIGHT ? this.#across.fromHigh : this.#across.fromLow;
    const row = corner & AT_TOP ? this.#up.fromHigh : this.#up.fromLow;
    const cell = 4 * (row * this.#across.classes + column) + corner;
    const space = this.#space;
    return (this.#known[cell] ||= container.cut(
      pose,
      container.xIn(space, corner, pose),
      container.yIn(space, corner, pose),
    ));
  }
}
