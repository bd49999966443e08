import { Doubles, Ints, LANES, scatter, Singles } from '../../../toolkit/assembly/arrays';
import { SizeIndex } from './size-index';
import { AVAILABLE } from './state';

/** Equal parts, in one pose or two. A piece with one pose repeats its sides. */
export class Piece {
  count: i32 = 0;
  poses: i32 = 0;
  width: i32 = 0;
  height: i32 = 0;
  turnedWidth: i32 = 0;
  turnedHeight: i32 = 0;
  worth: f64 = 0;
  /** Where a state counts its copies; 0 for a single piece, whose bits say it all. */
  countAt: i32 = 0;
}

/**
 * Every piece in every pose, as flat arrays. A shape's number is its bit in a state, and shapes are numbered
 * by falling reward, so a scan can stop at the first one whose reward is too small to matter.
 */
export class ShapeTable {
  readonly pieces: Piece[];
  readonly count: i32;
  readonly words: i32;
  /** Where the skyline starts in a state. */
  readonly skylineAt: i32;
  readonly byWidth: SizeIndex;
  readonly byHeight: SizeIndex;

  readonly width: Ints;
  readonly height: Ints;
  readonly piece: Ints;
  /** The same piece turned, or the shape itself. The first pose has the lower number. */
  readonly twin: Ints;
  readonly countAt: Ints;
  readonly hash: Ints;
  readonly reward: Singles;
  readonly worth: Doubles;
  private numbered: i32 = 0;

  constructor(pieces: Piece[]) {
    const widths: i32[] = [];
    const heights: i32[] = [];
    for (let index = 0; index < pieces.length; index++) {
      const piece = pieces[index];
      for (let pose = 0; pose < piece.poses; pose++) {
        widths.push(pose == 0 ? piece.width : piece.turnedWidth);
        heights.push(pose == 0 ? piece.height : piece.turnedHeight);
      }
    }
    const count = widths.length;
    const words = (count + 31) >> 5;
    let next = AVAILABLE + words;
    for (let index = 0; index < pieces.length; index++)
      if (pieces[index].count > 1) pieces[index].countAt = next++;
    this.pieces = pieces;
    this.count = count;
    this.words = words;
    this.skylineAt = next;
    this.byWidth = new SizeIndex(widths, words);
    this.byHeight = new SizeIndex(heights, words);
    this.width = new StaticArray<i32>(count + LANES);
    this.height = new StaticArray<i32>(count + LANES);
    this.reward = new StaticArray<f32>(count + LANES);
    this.piece = new StaticArray<i32>(count);
    this.twin = new StaticArray<i32>(count);
    this.countAt = new StaticArray<i32>(count);
    this.hash = new StaticArray<i32>(count);
    this.worth = new StaticArray<f64>(count);
  }

  /** Gives a piece's poses the next numbers. Before each run, every piece comes here once, by falling reward. */
  number(index: i32, reward: f32): void {
    const piece = this.pieces[index];
    const first = this.numbered;
    for (let pose = 0; pose < piece.poses; pose++) {
      const shape = this.numbered++;
      this.width[shape] = pose == 0 ? piece.width : piece.turnedWidth;
      this.height[shape] = pose == 0 ? piece.height : piece.turnedHeight;
      this.piece[shape] = index;
      this.twin[shape] = first + piece.poses - 1 - pose;
      this.countAt[shape] = piece.countAt;
      this.hash[shape] = scatter(index + 0x1234567);
      this.reward[shape] = reward;
      this.worth[shape] = piece.worth;
    }
    if (this.numbered < this.count) return;
    this.numbered = 0;
    this.byWidth.rebuild(this.width, this.count);
    this.byHeight.rebuild(this.height, this.count);
  }
}
