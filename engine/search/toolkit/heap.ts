/** A binary heap of 32-bit values with the lowest key on top. It grows as needed, and otherwise allocates nothing. */
export class Heap {
  size = 0;
  #keys: Float64Array;
  #values: Int32Array;

  constructor(capacity: number = 16) {
    this.#keys = new Float64Array(capacity);
    this.#values = new Int32Array(capacity);
  }

  /** `Infinity` when the heap is empty. */
  get lowestKey(): number {
    return this.size > 0 ? this.#keys[0] : Infinity;
  }

  /** In the heap's own order, where index 0 has the lowest key. */
  valueAt(index: number): number {
    return this.#values[index];
  }

  push(key: number, value: number): void {
    if (this.size === this.#keys.length) this.#grow();
    const keys = this.#keys;
    const values = this.#values;
    let hole = this.size++;
    for (; hole > 0 && keys[(hole - 1) >> 1] > key; hole = (hole - 1) >> 1) {
      keys[hole] = keys[(hole - 1) >> 1];
      values[hole] = values[(hole - 1) >> 1];
    }
    keys[hole] = key;
    values[hole] = value;
  }

  pop(): void {
    const last = --this.size;
    this.replaceLowest(this.#keys[last], this.#values[last]);
  }

  replaceLowest(key: number, value: number): void {
    const { size } = this;
    const keys = this.#keys;
    const values = this.#values;
    let hole = 0;
    for (let child = 1; child < size; hole = child, child = 2 * hole + 1) {
      if (child + 1 < size) child += +(keys[child + 1] < keys[child]);
      if (keys[child] >= key) break;
      keys[hole] = keys[child];
      values[hole] = values[child];
    }
    keys[hole] = key;
    values[hole] = value;
  }

  #grow(): void {
    const [keys, values] = [this.#keys, this.#values];
    this.#keys = new Float64Array(2 * keys.length + 1);
    this.#values = new Int32Array(this.#keys.length);
    this.#keys.set(keys);
    this.#values.set(values);
  }
}
