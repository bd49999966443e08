import { Doubles, Ints, LANES, scatter, Singles } from '../../../toolkit/assembly/arrays';
import { SizeIndex } from './size-index';
import { AVAILABLE } from './state';

/**
 * Every lot in every pose, as flat arrays. A pose's number is its bit in a state. Lots come by falling reward, so a
 * scan can stop at the first pose whose reward is too small to matter.
 */
export class PoseSet {
  count: i32 = 0;
  readonly words: i32;
  /** How many integers a state has. */
  stateLength: i32;
  index!: SizeIndex;
  narrowest: f64 = Infinity;
  lowest: f64 = Infinity;
  widest: f32 = 1;
  tallest: f32 = 1;
  longest: f32 = 1;

  readonly width: Doubles;
  readonly height: Doubles;
  /** The same in single precision, for vectors. */
  readonly roughWidth: Singles;
  readonly roughHeight: Singles;
  readonly reward: Singles;
  readonly worth: Doubles;
  readonly hash: Ints;
  readonly copies: Ints;
  /** The poses of the same lot run from here up to, but not including, `lotEnd`. */
  readonly lotStart: Ints;
  readonly lotEnd: Ints;
  /** Where a state counts the lot's copies; 0 for a single part, whose bits say it all. */
  readonly countAt: Ints;
  private numbered: i32 = 0;

  constructor(count: i32) {
    const words = (count + 31) >> 5;
    this.words = words;
    this.stateLength = AVAILABLE + words;
    this.width = new StaticArray<f64>(count);
    this.height = new StaticArray<f64>(count);
    this.roughWidth = new StaticArray<f32>(count + LANES);
    this.roughHeight = new StaticArray<f32>(count + LANES);
    this.reward = new StaticArray<f32>(count + LANES);
    this.worth = new StaticArray<f64>(count);
    this.hash = new StaticArray<i32>(count);
    this.copies = new StaticArray<i32>(count);
    this.lotStart = new StaticArray<i32>(count);
    this.lotEnd = new StaticArray<i32>(count);
    this.countAt = new StaticArray<i32>(count);
  }

  addPose(width: f64, height: f64): void {
    const pose = this.count++;
    this.width[pose] = width;
    this.height[pose] = height;
    this.roughWidth[pose] = width as f32;
    this.roughHeight[pose] = height as f32;
    this.narrowest = min(this.narrowest, width);
    this.lowest = min(this.lowest, height);
    this.widest = max(this.widest, width as f32);
    this.tallest = max(this.tallest, height as f32);
  }

  /** Makes a lot of the poses added since the last one. */
  closeLot(copies: i32, worth: f64, reward: f32): void {
    const countAt = copies > 1 ? this.stateLength++ : 0;
    for (let pose = this.numbered; pose < this.count; pose++) {
      this.reward[pose] = reward;
      this.worth[pose] = worth;
      this.hash[pose] = scatter(this.numbered + 0x1234567);
      this.copies[pose] = copies;
      this.lotStart[pose] = this.numbered;
      this.lotEnd[pose] = this.count;
      this.countAt[pose] = countAt;
    }
    this.numbered = this.count;
  }

  finish(): void {
    this.longest = max(this.widest, this.tallest);
    this.index = new SizeIndex(this.roughWidth, this.roughHeight, this.count, this.widest, this.tallest);
  }

  /** Too thin for any pose, used up or not. */
  @inline
  isSliver(width: f64, height: f64): bool {
    return width < this.narrowest || height < this.lowest;
  }

  /** Of those that a state has left. */
  @inline
  anyFits(states: Ints, state: i32, width: f64, height: f64): bool {
    const masks = this.index.masks;
    const rows = this.index.rowsFor(width as f32, height as f32, 0, 0);
    const narrow = i32x4.extract_lane(rows, 0);
    const low = i32x4.extract_lane(rows, 1);
    for (let word = 0; word < this.words; word++) {
      let left = states[state + AVAILABLE + word] & masks[narrow + word] & masks[low + word];
      for (; left != 0; left &= left - 1) if (this.fits(word * 32 + ctz(left), width, height)) return true;
    }
    return false;
  }

  /** Takes every pose of this one's lot out of a state, or puts them back. */
  @inline
  toggleLot(states: Ints, state: i32, pose: i32): void {
    for (let own = this.lotStart[pose], end = this.lotEnd[pose]; own < end; own++)
      states[state + AVAILABLE + (own >> 5)] ^= 1 << own;
  }

  @inline
  fits(pose: i32, width: f64, height: f64): bool {
    return this.width[pose] <= width && this.height[pose] <= height;
  }
}
