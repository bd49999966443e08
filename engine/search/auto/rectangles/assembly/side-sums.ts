import { Ints } from '../../../toolkit/assembly/arrays';
import { ShapeTable } from './shape-table';
import { State } from './state';

/** Lengths are bucketed until a mean side is at most this many, so no table grows with the resolution. */
const MAX_BUCKETS_PER_SIDE: f64 = 200;
const ALL_PIECES_WORDS: i32 = 64;
const ALL_PIECES_REACH: i32 = ALL_PIECES_WORDS * 64;
const MAX_COPIES_SUMMED: i32 = 64;
/** With more pieces left than this, their sums are nearly those of all pieces, and not worth the time. */
const FEW_PIECES: i32 = 10;
const FEW_PIECES_WORDS: i32 = 8;
const CACHE_LINES: i32 = 1024;

/** Which lengths a row or a column of pieces can add up to, as rows of bits. What no sum fills is waste. */
export class SideSums {
  /** For the state last passed to `focus`: the rows of the sums of widths and of heights, and its least sides. */
  private across: i32 = 0;
  private up: i32 = 0;
  private narrowest: i32 = 0;
  private lowest: i32 = 0;
  private readonly shapes: ShapeTable;
  private readonly shift: i32;
  /** Bucketed sums are a bucket off either way, which must not count as waste. */
  private readonly blur: i32;
  private readonly isSymmetric: bool;
  private readonly bits: StaticArray<u64> = new StaticArray<u64>(
    2 * max(ALL_PIECES_WORDS, CACHE_LINES * FEW_PIECES_WORDS),
  );
  private readonly cachedHash: Ints = new StaticArray<i32>(CACHE_LINES);
  private readonly cachedWords: Ints = new StaticArray<i32>(CACHE_LINES);
  /** The shortfalls of all pieces together, worked out once for each bucket. */
  private readonly table: Ints = new StaticArray<i32>(2 * (ALL_PIECES_REACH + 1));
  private hasFewPieces: bool = false;
  /** Longer lengths are taken to be fillable. */
  private reach: i32 = ALL_PIECES_REACH;

  constructor(shapes: ShapeTable, meanSide: f64, isSymmetric: bool) {
    const shift = 32 - clz((meanSide / MAX_BUCKETS_PER_SIDE) as i32);
    this.shapes = shapes;
    this.shift = shift;
    this.blur = shift == 0 ? 0 : 1;
    this.isSymmetric = isSymmetric;
    this.bits[0] = 1;
    this.bits[ALL_PIECES_WORDS] = 1;
    for (let index = 0; index < shapes.pieces.length; index++) {
      const piece = shapes.pieces[index];
      for (let copy = min(piece.count, MAX_COPIES_SUMMED); copy > 0; copy--) {
        this.addEither(0, ALL_PIECES_WORDS, piece.width, piece.turnedWidth);
        this.addEither(ALL_PIECES_WORDS, ALL_PIECES_WORDS, piece.height, piece.turnedHeight);
      }
    }
    for (let bucket = 0; bucket < ALL_PIECES_REACH; bucket++) {
      this.table[bucket] = this.scan(0, bucket);
      this.table[ALL_PIECES_REACH + 1 + bucket] = this.scan(ALL_PIECES_WORDS, bucket);
    }
  }

  forget(): void {
    this.cachedWords.fill(0);
  }

  /** Turns to the sums of the pieces that a state has left, for lengths up to `longest`. */
  @inline
  focus(state: State, piecesLeft: i32, longest: i32): void {
    this.hasFewPieces = piecesLeft <= FEW_PIECES;
    this.narrowest = state.narrowest;
    this.lowest = state.lowest;
    this.across = 0;
    this.up = ALL_PIECES_REACH + 1;
    this.reach = ALL_PIECES_REACH;
    if (this.hasFewPieces) this.focusOnFew(state, longest);
  }

  /** How much of a width is left over by the best row. */
  @inline
  shortAcross(width: i32): f32 {
    return this.shortfall(this.across, width, this.narrowest);
  }

  @inline
  shortUp(height: i32): f32 {
    return this.shortfall(this.up, height, this.lowest);
  }

  @inline
  private shortfall(row: i32, length: i32, shortest: i32): f32 {
    const bucket = min((length >> this.shift) + this.blur, this.reach);
    return select(
      length,
      this.hasFewPieces ? this.scan(row, bucket) : this.table[row + bucket],
      length < shortest,
    ) as f32;
  }

  @inline
  private scan(row: i32, bucket: i32): i32 {
    if (bucket >= this.reach) return 0;
    let word = bucket >> 6;
    let bits = this.bits[row + word] & (u64.MAX_VALUE >> (63 - (bucket & 63)));
    // The empty sum is always there, which ends this loop.
    while (bits == 0) bits = this.bits[row + --word];
    const short = bucket - (word * 64 + 63 - (clz(bits) as i32));
    return max(0, short - 2 * this.blur) << this.shift;
  }

  private focusOnFew(state: State, longest: i32): void {
    const shapes = this.shapes;
    const hash = state.placedHash;
    const line = hash & (CACHE_LINES - 1);
    const words = min(FEW_PIECES_WORDS, (((longest >> this.shift) + 1) >> 6) + 1);
    const across = 2 * line * FEW_PIECES_WORDS;
    const up = this.isSymmetric ? across : across + FEW_PIECES_WORDS;
    this.across = across;
    this.up = up;
    this.reach = words * 64;
    if (this.cachedHash[line] == hash && this.cachedWords[line] >= words) return;
    this.cachedHash[line] = hash;
    this.cachedWords[line] = words;
    for (let word = 0; word < words; word++) {
      this.bits[across + word] = word == 0 ? 1 : 0;
      this.bits[up + word] = word == 0 ? 1 : 0;
    }
    for (let word = 0; word < shapes.words; word++) {
      for (let left = state.available(word); left != 0; left &= left - 1) {
        const shape = word * 64 + (ctz(left) as i32);
        const piece = shapes.at(shape).piece;
        if (shape != piece.firstShape) continue;
        for (let copy = shapes.copiesIn(state, piece); copy > 0; copy--) {
          this.addEither(across, words, piece.width, piece.turnedWidth);
          if (up != across) this.addEither(up, words, piece.height, piece.turnedHeight);
        }
      }
    }
  }

  /** Adds one piece, with either side, to a row. Working downwards reads only words not yet changed. */
  private addEither(row: i32, words: i32, firstSide: i32, secondSide: i32): void {
    const half = (1 << this.shift) >> 1;
    const first = (firstSide + half) >> this.shift;
    const second = (secondSide + half) >> this.shift;
    for (let word = words - 1, lowest = min(first, second) >> 6; word >= lowest; word--) {
      this.bits[row + word] |= this.shiftedWord(row, word, first) | this.shiftedWord(row, word, second);
    }
  }

  @inline
  private shiftedWord(row: i32, word: i32, by: i32): u64 {
    const from = word - (by >> 6);
    if (from < 0) return 0;
    const carried: u64 = from > 0 ? (this.bits[row + from - 1] >> 1) >> (63 - (by & 63)) : 0;
    return (this.bits[row + from] << (by & 63)) | carried;
  }
}
