import { Heap } from './heap.ts';

/** The moves of a beam's level with the lowest scores. Each has a slot, under which the beam keeps its details. */
export class Shortlist {
  /** Only a lower score gets in. */
  cutoff = Infinity;
  readonly #capacity: number;
  /** By negated score, so that the worst move is on top. */
  readonly #heap: Heap;

  constructor(capacity: number) {
    this.#capacity = capacity;
    this.#heap = new Heap(capacity);
  }

  get size(): number {
    return this.#heap.size;
  }

  /** In no useful order, but the same on every machine. */
  slotAt(index: number): number {
    return this.#heap.valueAt(index);
  }

  clear(): void {
    this.#heap.size = 0;
    this.cutoff = Infinity;
  }

  /** For a score below the cutoff. Returns the move's slot: a new one, or that of the move which drops out. */
  add(score: number): number {
    const heap = this.#heap;
    const isFull = heap.size === this.#capacity;
    const slot = isFull ? heap.valueAt(0) : heap.size;
    if (isFull) heap.replaceLowest(-score, slot);
    else heap.push(-score, slot);
    if (heap.size === this.#capacity) this.cutoff = -heap.lowestKey;
    return slot;
  }
}
