const BANDS = 128;

/**
 * Finds the boxes near a given one. For each side of a box and each band of the die it keeps the set of boxes
 * whose side lies at or before that band, so a query is four ANDs to 32 boxes, whatever their sizes, and a
 * short move flips a few bits.
 */
export class BandIndex {
  /** The answer to the last query. */
  readonly found: Int32Array;
  readonly #words: number;
  readonly #sets: Int32Array;
  /** By box and side. `BANDS` stands for a box that is not in the index. */
  readonly #bandOfSide: Int32Array;
  readonly #bandsPerX: number;
  readonly #bandsPerY: number;

  constructor(count: number, width: number, height: number) {
    this.found = new Int32Array(count);
    this.#words = Math.ceil(count / 32);
    this.#sets = new Int32Array(4 * BANDS * this.#words);
    this.#bandOfSide = new Int32Array(4 * count).fill(BANDS);
    this.#bandsPerX = BANDS / width;
    this.#bandsPerY = BANDS / height;
  }

  /** The right and top sides count their bands from the far end, so that all four sets read alike. */
  set(box: number, left: number, bottom: number, right: number, top: number): void {
    this.#moveSide(box, 0, bandAt(left * this.#bandsPerX));
    this.#moveSide(box, 1, bandAt(bottom * this.#bandsPerY));
    this.#moveSide(box, 2, BANDS - 1 - bandAt((right - 1) * this.#bandsPerX));
    this.#moveSide(box, 3, BANDS - 1 - bandAt((top - 1) * this.#bandsPerY));
  }

  /** Fills `found` with every box that overlaps this one, and a few that nearly do. Returns their number. */
  query(left: number, bottom: number, right: number, top: number): number {
    const { found } = this;
    const sets = this.#sets;
    const words = this.#words;
    const lefts = bandAt((right - 1) * this.#bandsPerX) * words;
    const bottoms = (BANDS + bandAt((top - 1) * this.#bandsPerY)) * words;
    const rights = (3 * BANDS - 1 - bandAt(left * this.#bandsPerX)) * words;
    const tops = (4 * BANDS - 1 - bandAt(bottom * this.#bandsPerY)) * words;
    let count = 0;
    for (let word = 0; word < words; word++) {
      let bits = sets[lefts + word] & sets[bottoms + word] & sets[rights + word] & sets[tops + word];
      for (; bits !== 0; bits &= bits - 1) found[count++] = 32 * word + 31 - Math.clz32(bits & -bits);
    }
    return count;
  }

  #moveSide(box: number, side: number, band: number): void {
    const earlier = this.#bandOfSide[4 * box + side];
    if (band === earlier) return;
    this.#bandOfSide[4 * box + side] = band;
    const last = side * BANDS + Math.max(band, earlier);
    for (let set = side * BANDS + Math.min(band, earlier); set < last; set++) {
      this.#sets[set * this.#words + (box >> 5)] ^= 1 << (box & 31);
    }
  }
}

function bandAt(position: number): number {
  return position <= 0 ? 0 : position >= BANDS ? BANDS - 1 : position | 0;
}
