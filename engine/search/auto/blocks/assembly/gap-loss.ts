import { Doubles } from '../../../toolkit/assembly/arrays';
import { Kind } from './kind';

const MAX_BUCKETS: i32 = 2048;
/** Past this many of the longest side, any gap is taken to be fillable. */
const REACH: f64 = 2;
const WORDS: i32 = MAX_BUCKETS / 64 + 1;

/**
 * How much of a gap is likely to stay empty: what no sum of lengths can fill, and a part of the rest that grows
 * with the share of the parts that are too long for it. Long lengths share buckets, so the table stays small.
 */
export class GapLoss {
  /** A gap below this is lost whole. */
  least: f64 = 0;
  /** And from this one on, nothing is. */
  reach: f64 = 0;
  private perBucket: f64 = 1;
  private readonly table: Doubles = new StaticArray<f64>(MAX_BUCKETS + 2);
  /** A bit for each bucket that a row of parts can add up to. */
  private readonly sums: StaticArray<u64> = new StaticArray<u64>(WORDS);
  private readonly steps: i32[] = [];

  /** Across, a part takes up its width or that of its toe; upwards, its height. */
  tabulate(kinds: Kind[], isAcross: bool, longest: f64, caution: f64): void {
    const bucket = Math.ceil((REACH * longest) / MAX_BUCKETS);
    const size = i32(Math.ceil((REACH * longest) / bucket)) + 1;
    const table = this.table;
    const steps = this.steps;
    table.fill(0);
    this.sums.fill(0);
    this.sums[0] = 1;
    // The table first holds the area of the parts of each length.
    let totalArea: f64 = 0;
    for (let index = 0; index < kinds.length; index++) {
      const kind = kinds[index];
      steps.length = 0;
      for (let pose = 0; pose < kind.profiles.length; pose++) {
        const profile = kind.profiles[pose];
        this.addStep((isAcross ? profile.width : profile.height) / bucket);
        if (isAcross) this.addStep(profile.toeWidth / bucket);
      }
      for (let at = 0; at < steps.length; at++)
        table[steps[at]] += (kind.count * kind.footprint) / steps.length;
      totalArea += kind.count * kind.footprint;
      for (let copy = 0; copy < kind.count && this.addCopy(size >> 6); copy++);
    }
    let filled = 0;
    let tooLong: f64 = 1;
    for (let gap = 1; gap < size; gap++) {
      if ((this.sums[gap >> 6] >> gap) & 1) filled = gap;
      tooLong -= table[gap] / totalArea;
      table[gap] = (gap - filled + caution * filled * tooLong * tooLong) * bucket;
    }
    this.perBucket = 1 / bucket;
    this.reach = (size - 0.5) * bucket;
  }

  @inline of(gap: f64): f64 {
    if (gap >= this.reach) return 0;
    return gap < this.least ? gap : this.table[i32(gap * this.perBucket + 0.5)];
  }

  private addStep(buckets: f64): void {
    const step = i32(Math.ceil(buckets));
    if (!this.steps.includes(step)) this.steps.push(step);
  }

  /** Whether one more copy reaches a new sum. Going downwards, it builds only on sums that lack this copy. */
  private addCopy(lastWord: i32): bool {
    const sums = this.sums;
    let hasGrown = false;
    for (let word = lastWord; word >= 0; word--) {
      let bits = sums[word];
      for (let at = 0; at < this.steps.length; at++) {
        const from = word - (this.steps[at] >> 6);
        const shift = u64(this.steps[at] & 63);
        if (from >= 0) bits |= sums[from] << shift;
        if (from > 0 && shift > 0) bits |= sums[from - 1] >> (64 - shift);
      }
      if (bits !== sums[word]) hasGrown = true;
      sums[word] = bits;
    }
    return hasGrown;
  }
}
