const LARGEST_TABLE = 2 ** 20;

/** The raised weights alone, to cross threads. */
export interface SavedWeights {
  readonly slots: Int32Array;
  readonly weights: Float32Array;
}

/**
 * How much dearer than usual it is for two bodies to overlap. A pair that keeps overlapping grows dearer until
 * it parts, and is then slowly forgiven (guided local search). In large jobs pairs share slots, which is harmless.
 */
export class PairWeights {
  readonly #bodies: number;
  readonly #table: Float32Array;
  #raised: number[] = [];

  constructor(bodies: number) {
    this.#bodies = bodies;
    this.#table = new Float32Array(Math.min(bodies * bodies, LARGEST_TABLE)).fill(1);
  }

  of(first: number, second: number): number {
    return this.#table[this.#slot(first, second)];
  }

  raise(first: number, second: number, factor: number): void {
    const slot = this.#slot(first, second);
    if (this.#table[slot] === 1) this.#raised.push(slot);
    this.#table[slot] = Math.min(this.#table[slot] * factor, 1e20);
  }

  forgive(factor: number): void {
    const table = this.#table;
    let kept = 0;
    for (const slot of this.#raised) {
      table[slot] = Math.max(1, table[slot] * factor);
      if (table[slot] > 1) this.#raised[kept++] = slot;
    }
    this.#raised.length = kept;
  }

  save(): SavedWeights {
    return {
      slots: Int32Array.from(this.#raised),
      weights: Float32Array.from(this.#raised, (slot) => this.#table[slot]),
    };
  }

  restore(saved: SavedWeights | undefined): void {
    this.forgive(0);
    if (!saved) return;
    this.#raised = [...saved.slots];
    saved.slots.forEach((slot, index) => (this.#table[slot] = saved.weights[index]));
  }

  #slot(first: number, second: number): number {
    const pair =
      first < second ? Math.imul(first, this.#bodies) + second : Math.imul(second, this.#bodies) + first;
    return pair & (LARGEST_TABLE - 1);
  }
}
