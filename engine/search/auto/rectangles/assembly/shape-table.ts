import { scatter } from '../../../toolkit/assembly/arrays';
import { SideRanks } from './side-ranks';
import { SizeIndex } from './size-index';
import { HEADER_BYTES, Segment, State } from './state';

/** Equal parts, in one pose or two. A piece with one pose repeats its sides. */
export class Piece {
  count: i32 = 0;
  poses: i32 = 0;
  width: i32 = 0;
  height: i32 = 0;
  turnedWidth: i32 = 0;
  turnedHeight: i32 = 0;
  worth: f64 = 0;
  index: i32 = 0;
  hash: i32 = 0;
  /** Where a state counts its copies; 0 for a single piece, whose bits say it all. */
  countAt: i32 = 0;
  /** The number of its first pose in this run. */
  firstShape: i32 = 0;
  /** Its poses' bits in the orders by width and by height. */
  rankBits: i32[] = [];
}

/** A piece in one pose. It is as long as a vector, so that four turn into their lanes at once. */
@unmanaged
export class Shape {
  width: i32;
  height: i32;
  reward: f32;
  piece: Piece;
}

/** Sorts one side of every pose, and tells the pieces which bits they have, counting from `firstBit`. */
function rankSides(pieces: Piece[], isWidth: bool, firstBit: i32): i32[] {
  const keys: i64[] = [];
  for (let index = 0; index < pieces.length; index++) {
    const piece = pieces[index];
    keys.push((((isWidth ? piece.width : piece.height) as i64) << 32) + index);
    if (piece.poses > 1)
      keys.push((((isWidth ? piece.turnedWidth : piece.turnedHeight) as i64) << 32) + index);
  }
  keys.sort();
  for (let rank = 0; rank < keys.length; rank++) pieces[keys[rank] as i32].rankBits.push(firstBit + rank);
  return keys.map<i32>((key) => (key >> 32) as i32);
}

/**
 * Every piece in every pose. A shape's number is its bit in a state, and shapes are numbered
 * by falling reward, so a scan can stop at the first one whose reward is too small to matter.
 */
export class ShapeTable {
  readonly pieces: Piece[];
  readonly count: i32;
  /** Of 64 bits. */
  readonly words: i32;
  /** Where the skyline starts in a state. */
  readonly skylineAt: i32;
  readonly byWidth: SizeIndex;
  readonly byHeight: SizeIndex;
  readonly widthRanks: SideRanks;
  readonly heightRanks: SideRanks;

  private readonly records: usize;
  private numbered: i32 = 0;

  /** Where every piece may turn, the widths are the heights, and one order serves both. */
  constructor(pieces: Piece[], meanSide: f64, nearlyEqual: i32, isSymmetric: bool) {
    const count = pieces.reduce((sum, piece) => sum + piece.poses, 0);
    const words = (count + 63) >> 6;
    const widthsAt = HEADER_BYTES + 8 * words;
    const heightsAt = isSymmetric ? widthsAt : widthsAt + 8 * words;
    const widths = rankSides(pieces, true, 8 * widthsAt);
    const heights = isSymmetric ? widths : rankSides(pieces, false, 8 * heightsAt);
    const widthRanks = new SideRanks(widths, widthsAt, meanSide, nearlyEqual);
    let next = heightsAt + 8 * words;
    for (let index = 0; index < pieces.length; index++) {
      const piece = pieces[index];
      piece.index = index;
      piece.hash = scatter(index + 0x1234567);
      if (piece.count == 1) continue;
      piece.countAt = next;
      next += 4;
    }
    this.pieces = pieces;
    this.count = count;
    this.words = words;
    this.skylineAt = (next + 7) & ~7;
    this.byWidth = new SizeIndex(widths, words);
    this.byHeight = new SizeIndex(heights, words);
    this.widthRanks = widthRanks;
    this.heightRanks = isSymmetric ? widthRanks : new SideRanks(heights, heightsAt, meanSide, nearlyEqual);
    // Sifting reads one shape past a word of bits when its candidates run out.
    this.records = changetype<usize>(new StaticArray<v128>(64 * words + 1));
  }

  /** Gives a piece's poses the next numbers. Before each run, every piece comes here once, by falling reward. */
  number(index: i32, reward: f32): void {
    const piece = this.pieces[index];
    piece.firstShape = this.numbered;
    for (let pose = 0; pose < piece.poses; pose++) {
      const shape = this.at(this.numbered++);
      shape.width = pose == 0 ? piece.width : piece.turnedWidth;
      shape.height = pose == 0 ? piece.height : piece.turnedHeight;
      shape.reward = reward;
      shape.piece = piece;
    }
    if (this.numbered < this.count) return;
    this.numbered = 0;
    this.byWidth.clear();
    this.byHeight.clear();
    for (let shape = 0; shape < this.count; shape++) {
      this.byWidth.add(shape, this.at(shape).width);
      this.byHeight.add(shape, this.at(shape).height);
    }
    this.byWidth.finish();
    this.byHeight.finish();
  }

  @inline
  at(shape: i32): Shape {
    return changetype<Shape>(this.records + shape * offsetof<Shape>());
  }

  @inline
  lanesAt(shape: i32): v128 {
    return v128.load(changetype<usize>(this.at(shape)));
  }

  /** The wall at its left end. */
  @inline
  skylineOf(state: State): Segment {
    return state.segmentAt(this.skylineAt);
  }

  @inline
  copiesIn(state: State, piece: Piece): i32 {
    return piece.countAt == 0 ? 1 : state.read<i32>(piece.countAt);
  }

  /** Takes all of a piece's bits out of a state, or puts them in. */
  @inline
  toggle(state: State, piece: Piece): void {
    for (let pose = 0; pose < piece.poses; pose++) state.flip(8 * HEADER_BYTES + piece.firstShape + pose);
    const bits = piece.rankBits;
    for (let index = 0; index < bits.length; index++) state.flip(bits[index]);
  }
}
