/** The moves with the lowest scores, each state once: a max-heap, with a lossy table of the hashes seen. */
export class Shortlist {
  size = 0;
  /** Only a lower score gets in. */
  threshold = Infinity;
  readonly moves: Int32Array;
  readonly #scores: Float64Array;
  readonly #seen: Int32Array;

  constructor(capacity: number) {
    this.moves = new Int32Array(capacity);
    this.#scores = new Float64Array(capacity);
    this.#seen = new Int32Array(8 << (32 - Math.clz32(capacity)));
  }

  /** The hashes stay: states of different levels differ anyway. */
  clear(): void {
    this.size = 0;
    this.threshold = Infinity;
  }

  add(score: number, move: number, hash: number): void {
    const cell = (hash ^ (hash >>> 15)) & (this.#seen.length - 1);
    if (this.#seen[cell] === (hash | 1)) return;
    this.#seen[cell] = hash | 1;
    const { moves } = this;
    const scores = this.#scores;
    let at = 0;
    if (this.size < moves.length) {
      for (at = this.size++; at > 0 && scores[(at - 1) >> 1] < score; at = (at - 1) >> 1) {
        scores[at] = scores[(at - 1) >> 1];
        moves[at] = moves[(at - 1) >> 1];
      }
    } else {
      for (let child = 1; child < this.size; at = child, child = 2 * at + 1) {
        if (child + 1 < this.size && scores[child + 1] > scores[child]) child++;
        if (scores[child] <= score) break;
        scores[at] = scores[child];
        moves[at] = moves[child];
      }
    }
    scores[at] = score;
    moves[at] = move;
    if (this.size === moves.length) this.threshold = scores[0];
  }
}
