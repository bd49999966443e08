/** A growing list of 32-bit integers, at a quarter of an array's memory and none of the collector's time. */
export class IntList {
  /** Valid up to `length`, and replaced as the list grows. */
  values = new Int32Array(64);
  length = 0;

  push(value: number): void {
    if (this.length === this.values.length) {
      const larger = new Int32Array(2 * this.length);
      larger.set(this.values);
      this.values = larger;
    }
    this.values[this.length++] = value;
  }

  padTo(length: number, value: number): void {
    while (this.length < length) this.push(value);
  }

  view(): Int32Array {
    return this.values.subarray(0, this.length);
  }
}
