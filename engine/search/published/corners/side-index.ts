/** Chains the poses that share the length of one side, in the order of their table. */
export class SideIndex {
  /** The following pose with the same length; the table's length ends a chain. */
  readonly next: Int32Array;
  readonly #lengths: Float64Array;
  readonly #firsts: Int32Array;

  constructor(sides: Float64Array) {
    const slots = 4 << (32 - Math.clz32(sides.length));
    this.#lengths = new Float64Array(slots);
    this.#firsts = new Int32Array(slots).fill(sides.length);
    this.next = new Int32Array(sides.length);
    for (let pose = sides.length - 1; pose >= 0; pose--) {
      const slot = this.#slotOf(sides[pose]);
      this.next[pose] = this.#firsts[slot];
      this.#firsts[slot] = pose;
      this.#lengths[slot] = sides[pose];
    }
  }

  first(length: number): number {
    return this.#firsts[this.#slotOf(length)];
  }

  #slotOf(length: number): number {
    const lengths = this.#lengths;
    const mask = lengths.length - 1;
    let slot = (Math.imul(length, 0x9e3779b1) >>> 12) & mask;
    while (lengths[slot] !== length && lengths[slot] !== 0) slot = (slot + 1) & mask;
    return slot;
  }
}
