function scramble(value: number): number {
  let bits = Math.imul(value ^ (value >>> 16), 0x85ebca6b);
  bits = Math.imul(bits ^ (bits >>> 13), 0xc2b2ae35);
  return bits ^ (bits >>> 16);
}

/** A small fast counting generator (sfc32). Each `stream` of a seed is independent of the others. */
export class Random {
  readonly #state = new Int32Array(4);

  constructor(seed: number, stream: number = 0) {
    this.#state.set([
      scramble(seed),
      scramble(Math.floor(seed / 2 ** 32) + 0x9e3779b9),
      scramble(stream + 1),
      1,
    ]);
    for (let warmUp = 0; warmUp < 12; warmUp++) this.bits();
  }

  /** 32 random bits, as a signed integer. */
  bits(): number {
    const state = this.#state;
    const result = (state[0] + state[1] + state[3]++) | 0;
    state[0] = state[1] ^ (state[1] >>> 9);
    state[1] = state[2] + (state[2] << 3);
    state[2] = ((state[2] << 21) | (state[2] >>> 11)) + result;
    return result;
  }

  /** From 0 up to, but not including, 1. */
  fraction(): number {
    return (this.bits() >>> 0) / 4294967296;
  }

  /** A whole number from 0 up to, but not including, `limit`. */
  below(limit: number): number {
    return Math.floor(this.fraction() * limit);
  }

  between(low: number, high: number): number {
    return low + this.fraction() * (high - low);
  }

  logBetween(low: number, high: number): number {
    return low * Math.exp(this.fraction() * Math.log(high / low));
  }

  pick<Value>(values: ArrayLike<Value>): Value {
    return values[this.below(values.length)];
  }

  shuffle<Value>(values: { [index: number]: Value; length: number }): void {
    for (let last = values.length - 1; last > 0; last--) {
      const other = this.below(last + 1);
      [values[last], values[other]] = [values[other], values[last]];
    }
  }
}
