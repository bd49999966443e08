import { Ints, LANES, Singles } from '../../../toolkit/assembly/arrays';
import { bucketsOf } from './buckets';

const MAX_ROWS: f32 = 512;

/**
 * For any width or height, the poses whose side is at most that long, as a row of bits. Fine lengths share a row, which
 * then also holds poses that are a little too long.
 */
export class SizeIndex {
  /** The rows for widths, then those for heights. */
  readonly masks: Ints;
  /* Each has width, height, width, height in its lanes. */
  private readonly rowsPerLength: v128;
  private readonly lastRow: v128;
  private readonly firstRow: v128;
  /** How long a row is in the last two lanes, and 0 in the others. */
  private readonly rowBack: v128;
  private readonly words: i32;

  constructor(widths: Singles, heights: Singles, count: i32, widest: f32, tallest: f32) {
    const words = (count + 31) >> 5;
    const longest = f32x4(widest, tallest, widest, tallest);
    const lastRow = f32x4.pmin(longest, f32x4.splat(MAX_ROWS));
    const widthRows = (f32x4.extract_lane(lastRow, 0) as i32) + 1;
    const rows = widthRows + (f32x4.extract_lane(lastRow, 1) as i32) + 1;
    const masks = new StaticArray<i32>(rows * words + LANES);
    this.masks = masks;
    this.rowsPerLength = f32x4.div(lastRow, longest);
    this.rowBack = f32x4.mul(f32x4.div(longest, lastRow), f32x4(0, 0, 1, 1));
    this.lastRow = lastRow;
    this.firstRow = i32x4(0, widthRows, 0, widthRows);
    this.words = words;
    for (let pose = 0; pose < count; pose++) {
      const own = this.rowsFor(widths[pose], heights[pose], 0, 0);
      masks[i32x4.extract_lane(own, 0) + (pose >> 5)] |= 1 << pose;
      masks[i32x4.extract_lane(own, 1) + (pose >> 5)] |= 1 << pose;
    }
    for (let row = 1; row < rows; row++) {
      if (row == widthRows) continue;
      for (let word = row * words; word < (row + 1) * words; word++) masks[word] |= masks[word - words];
    }
  }

  /**
   * Where four rows start in `masks`: the poses no wider than `width`, and no taller than `height`; then those that
   * are narrower by more than `widthLeft`, and lower by more than `heightLeft`.
   */
  @inline
  rowsFor(width: f32, height: f32, widthLeft: f32, heightLeft: f32): v128 {
    const lengths = f32x4.sub(f32x4(width, height, width - widthLeft, height - heightLeft), this.rowBack);
    const rows = i32x4.add(bucketsOf(lengths, this.rowsPerLength, this.lastRow), this.firstRow);
    return i32x4.mul(rows, i32x4.splat(this.words));
  }
}
