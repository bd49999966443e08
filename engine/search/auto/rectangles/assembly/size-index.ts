import { Ints } from '../../../toolkit/assembly/arrays';

const MAX_DIRECT_LENGTH: i32 = 2048;

/** For any length, the set of shapes whose side is at most that long, as a row of bits. */
export class SizeIndex {
  /** Row r holds the shapes with one of the r shortest sides. */
  readonly masks: StaticArray<u64>;
  readonly longest: i32;
  /** Ends on a side that is longer than any length. */
  private readonly distinct: Ints;
  private readonly words: i32;
  private readonly shift: i32;
  /** The first row to consider, by the length's leading bits. */
  private readonly rowNear: Ints;

  /** `sides` is in rising order. */
  constructor(sides: i32[], words: i32) {
    const distinct = sides.filter((side, index, all) => index == 0 || side != all[index - 1]);
    const longest = distinct[distinct.length - 1];
    distinct.push(i32.MAX_VALUE);
    const shift = max(0, clz(MAX_DIRECT_LENGTH - 1) - clz(longest));
    const rowNear = new StaticArray<i32>((longest >> shift) + 1);
    for (let bucket = 0, row = 0; bucket < rowNear.length; bucket++) {
      while (distinct[row] <= bucket << shift) row++;
      rowNear[bucket] = row;
    }
    this.masks = new StaticArray<u64>(distinct.length * words);
    this.distinct = StaticArray.fromArray(distinct);
    this.words = words;
    this.longest = longest;
    this.shift = shift;
    this.rowNear = rowNear;
  }

  /** The same sides then come again, under their new numbers, up to `finish`. */
  clear(): void {
    this.masks.fill(0);
  }

  add(shape: i32, side: i32): void {
    this.masks[this.upTo(side) + (shape >> 6)] |= (1 as u64) << shape;
  }

  finish(): void {
    const masks = this.masks;
    for (let word = this.words; word < masks.length; word++) masks[word] |= masks[word - this.words];
  }

  /** Where the row for a length starts in `masks`. */
  @inline
  upTo(length: i32): i32 {
    const bounded = min(max(length, 0), this.longest);
    let row = this.rowNear[bounded >> this.shift];
    while (this.distinct[row] <= bounded) row++;
    return row * this.words;
  }

  /** The same, but it may lack sides that are within a thousandth of the longest below the length. */
  @inline
  roughlyUpTo(length: i32): i32 {
    return this.rowNear[min(max(length, 0), this.longest) >> this.shift] * this.words;
  }
}
