import { Doubles, Ints } from '../../../toolkit/assembly/arrays';

/** A binary heap of fixed capacity, with the lowest key on top. */
export class Heap {
  size: i32 = 0;
  readonly keys: Doubles;
  readonly values: Ints;

  constructor(capacity: i32) {
    this.keys = new StaticArray<f64>(capacity + 1);
    this.values = new StaticArray<i32>(capacity + 1);
  }

  push(key: f64, value: i32): void {
    const keys = this.keys;
    const values = this.values;
    let hole = this.size++;
    for (; hole > 0 && keys[(hole - 1) >> 1] > key; hole = (hole - 1) >> 1) {
      keys[hole] = keys[(hole - 1) >> 1];
      values[hole] = values[(hole - 1) >> 1];
    }
    keys[hole] = key;
    values[hole] = value;
  }

  pop(): i32 {
    const value = this.values[0];
    const last = --this.size;
    this.replaceLowest(this.keys[last], this.values[last]);
    return value;
  }

  replaceLowest(key: f64, value: i32): void {
    const size = this.size;
    const keys = this.keys;
    const values = this.values;
    let hole = 0;
    for (let child = 1; child < size; child = 2 * hole + 1) {
      child += i32(child + 1 < size) & i32(keys[child + 1] < keys[child]);
      if (keys[child] >= key) break;
      keys[hole] = keys[child];
      values[hole] = values[child];
      hole = child;
    }
    keys[hole] = key;
    values[hole] = value;
  }
}
