/** The best few distinct moves, by increasing key; among equal keys, the nearest to a short wall. */
export class RankedMoves {
  length = 0;
  /** A move with a greater key need not be offered. */
  worstKey = Infinity;
  /** A pose, x and y for each move. */
  readonly moves: Float64Array;
  readonly #keys: Float64Array;
  #limit = 0;
  #leftmostFirst = false;

  constructor(capacity: number) {
    this.moves = new Float64Array(3 * capacity);
    this.#keys = new Float64Array(capacity);
  }

  clear(limit: number, leftmostFirst: boolean): void {
    this.#leftmostFirst = leftmostFirst;
    this.length = 0;
    this.worstKey = Infinity;
    this.#limit = Math.min(limit, this.#keys.length);
  }

  offer(key: number, pose: number, x: number, y: number): void {
    if (key > this.worstKey) return;
    const { moves } = this;
    const keys = this.#keys;
    let slot = 0;
    while (
      slot < this.length &&
      (moves[3 * slot] !== pose || moves[3 * slot + 1] !== x || moves[3 * slot + 2] !== y)
    )
      slot++;
    if (slot === this.#limit) slot--;
    if (slot === this.length) this.length++;
    else if (!this.#precedes(key, x, y, slot)) return;
    for (; slot > 0 && this.#precedes(key, x, y, slot - 1); slot--) {
      keys[slot] = keys[slot - 1];
      for (let at = 3 * slot; at < 3 * slot + 3; at++) moves[at] = moves[at - 3];
    }
    keys[slot] = key;
    moves[3 * slot] = pose;
    moves[3 * slot + 1] = x;
    moves[3 * slot + 2] = y;
    if (this.length === this.#limit) this.worstKey = keys[this.length - 1];
  }

  #precedes(key: number, x: number, y: number, slot: number): boolean {
    const across = x - this.moves[3 * slot + 1];
    const up = y - this.moves[3 * slot + 2];
    return (key - this.#keys[slot] || (this.#leftmostFirst ? across || up : up || across)) < 0;
  }
}
