import { Ints } from '../../../toolkit/assembly/arrays';

const MAX_DIRECT_LENGTH: i32 = 8192;

/** For any length, the set of shapes whose side is at most that long, as a row of bits. */
export class SizeIndex {
  /** Row r holds the shapes with one of the r shortest sides. */
  readonly masks: Ints;
  readonly shortest: i32;
  private readonly distinct: Ints;
  private readonly words: i32;
  readonly longest: i32;
  private readonly shift: i32;
  /** The first row to consider, by the length's leading bits. */
  private readonly rowNear: Ints;

  constructor(sides: i32[], words: i32) {
    const sorted = sides.sort();
    const distinct = StaticArray.fromArray(
      sorted.filter((side, index, all) => index == 0 || side != all[index - 1]),
    );
    const longest = distinct[distinct.length - 1];
    const shift = max(0, clz(MAX_DIRECT_LENGTH - 1) - clz(longest));
    const rowNear = new StaticArray<i32>((longest >> shift) + 1);
    for (let bucket = 0, row = 0; bucket < rowNear.length; bucket++) {
      while (row < distinct.length && distinct[row] <= bucket << shift) row++;
      rowNear[bucket] = row;
    }
    this.masks = new StaticArray<i32>((distinct.length + 1) * words);
    this.shortest = distinct[0];
    this.distinct = distinct;
    this.words = words;
    this.longest = longest;
    this.shift = shift;
    this.rowNear = rowNear;
  }

  /** Takes the same sides in a new order. */
  rebuild(sides: Ints, count: i32): void {
    const masks = this.masks.fill(0);
    for (let shape = 0; shape < count; shape++) masks[this.upTo(sides[shape]) + (shape >> 5)] |= 1 << shape;
    for (let word = this.words; word < masks.length; word++) masks[word] |= masks[word - this.words];
  }

  /** Where the row for a length starts in `masks`. */
  @inline
  upTo(length: i32): i32 {
    if (length >= this.longest) return this.distinct.length * this.words;
    let row = this.rowNear[max(length, 0) >> this.shift];
    if (this.shift != 0) while (this.distinct[row] <= length) row++;
    return row * this.words;
  }
}
