import { Doubles, Ints, loadLanes, scatter, storeLanes } from './arrays';

export const PARENT: i32 = 0;
export const SHAPE: i32 = 1;
export const SPOT: i32 = 2;
const HASH: i32 = 3;
const MOVE_LENGTH: i32 = 4;
const MAX_BUCKETS: i32 = 255;
/** A wide beam sets its bar by a sample of the moves, with at least this many of them below it. */
const MIN_SAMPLE: i32 = 48;
const MIN_SCOUTS: i32 = 16;
const MAX_STRIDE: i32 = 16;
/** The scouts aim at this many times their share of the beam, since a bar set too low stays so. */
const SCOUTS_MARGIN: f32 = 1.2;

function capacityFor(wanted: i32): i32 {
  return 8 * wanted + 32;
}

function tableLengthFor(wanted: i32): i32 {
  return 2 << (32 - clz(capacityFor(wanted)));
}

/** Keeps the best moves of a level, one for each hash, without building the states that they lead to. */
export class Shortlist {
  /** A move must score below this to have a chance. */
  bar: f64 = Infinity;
  /** Of two moves to one state, the later stays unless it is worse by this much. */
  tie: f64 = 0;
  /** Each move's parent, shape and spot, at the offsets that `order` lists. */
  moves: Ints = [];
  order: Ints = [];
  private scores: Doubles = [];
  private count: i32 = 0;
  private wanted: i32 = 0;
  private scouts: i32 = 0;
  private stride: i32 = 1;
  /** A max-heap of the best scores in the sample; its root is the bar once it is full. */
  private heap: Doubles = [];
  private heapSize: i32 = 0;
  private heapCapacity: i32 = 0;
  /** A move is in the sample if its number has none of these bits. */
  private sampleMask: i32 = 0;
  /** Open addressing, from hash to move number plus one. */
  private table: Ints = [];
  private tableMask: i32 = 0;
  private readonly bucketEnds: Ints = new StaticArray<i32>(MAX_BUCKETS + 1);

  /** Makes room for levels of up to `maxWanted` moves. */
  reserve(maxWanted: i32): void {
    if (this.heap.length > maxWanted) return;
    this.scores = new StaticArray<f64>(capacityFor(maxWanted));
    this.moves = new StaticArray<i32>(capacityFor(maxWanted) * MOVE_LENGTH);
    this.order = new StaticArray<i32>(capacityFor(maxWanted));
    this.heap = new StaticArray<f64>(maxWanted + 1);
    this.table = new StaticArray<i32>(tableLengthFor(maxWanted));
  }

  /** The parents are numbered best first, and are to be expanded as `parentInTurn` says. */
  reset(wanted: i32, parents: i32): void {
    this.wanted = wanted;
    this.tableMask = tableLengthFor(wanted) - 1;
    this.table.fill(0, 0, this.tableMask + 1);
    this.bar = Infinity;
    this.count = 0;
    this.stride =
      parents >= 4 * MIN_SCOUTS && wanted >= 4 * MIN_SCOUTS ? min(MAX_STRIDE, parents / MIN_SCOUTS) : 1;
    this.scouts = this.stride > 1 ? parents / this.stride : 0;
    this.aimAt(this.stride > 1 ? ((SCOUTS_MARGIN * (wanted as f32)) as i32) / this.stride + 1 : wanted);
  }

  /**
   * In a wide beam an even sample of the parents, the scouts, go first, and their moves set the bar for all. That
   * spares the half of the moves that a bar falling from infinity would let in only to drop them.
   */
  @inline
  parentInTurn(turn: i32): i32 {
    const stride = this.stride;
    if (turn < this.scouts) return turn * stride + (stride >> 1);
    if (turn >= this.scouts * stride) return turn;
    if (turn == this.scouts) this.aimAt(this.wanted);
    const other = turn - this.scouts;
    const within = other % (stride - 1);
    return (other / (stride - 1)) * stride + within + ((within >= stride >> 1) as i32);
  }

  /** The score must be below the bar. */
  add(score: f64, hash: i32, parent: i32, shape: i32, spot: i32): void {
    const line = this.lineOf(hash);
    let move = this.table[line] - 1;
    if (move < 0) {
      move = this.count++;
      this.table[line] = this.count;
      if ((move & this.sampleMask) == 0) this.lowerBar(score);
    } else if (score >= this.scores[move] + this.tie) {
      return;
    }
    this.scores[move] = score;
    storeLanes(this.moves, move * MOVE_LENGTH, i32x4(parent, shape, spot, hash));
    if (this.count == capacityFor(this.wanted)) this.dropBeaten();
  }

  /** Lists the best moves in `order` and returns how many. Roughly best first is enough to lower the next bar early. */
  finish(): i32 {
    const bar = this.bar;
    const scores = this.scores;
    const count = this.count;
    const ends = this.bucketEnds;
    let low: f64 = Infinity;
    let high: f64 = -Infinity;
    for (let move = 0; move < count; move++) {
      const score = scores[move];
      if (score < low) low = score;
      if (score > high && score <= bar) high = score;
    }
    const buckets = min(MAX_BUCKETS, this.wanted + 1);
    const scale = high > low ? ((buckets as f64) - 0.001) / (high - low) : 0;
    for (let bucket = 0; bucket <= buckets; bucket++) ends[bucket] = 0;
    for (let move = 0; move < count; move++) {
      if (scores[move] <= bar) ends[(((scores[move] - low) * scale) as i32) + 1] += 1;
    }
    for (let bucket = 1; bucket <= buckets; bucket++) ends[bucket] += ends[bucket - 1];
    for (let move = 0; move < count; move++) {
      if (scores[move] > bar) continue;
      const bucket = ((scores[move] - low) * scale) as i32;
      this.order[ends[bucket]] = move * MOVE_LENGTH;
      ends[bucket] += 1;
    }
    return min(this.wanted, ends[buckets]);
  }

  /** Lets the bar fall until about so many moves are below it. It never rises. */
  private aimAt(below: i32): void {
    const sampleShift = max(0, 31 - clz(below / MIN_SAMPLE));
    this.sampleMask = (1 << sampleShift) - 1;
    this.heapCapacity = below >> sampleShift;
    this.heap[this.heapCapacity] = -Infinity;
    this.heapSize = 0;
    for (let move = 0; move < this.count; move += 1 << sampleShift)
      if (this.scores[move] < this.bar) this.lowerBar(this.scores[move]);
  }

  @inline
  private lineOf(hash: i32): i32 {
    const table = this.table;
    let line = scatter(hash) & this.tableMask;
    while (table[line] != 0 && this.moves[(table[line] - 1) * MOVE_LENGTH + HASH] != hash) {
      line = (line + 1) & this.tableMask;
    }
    return line;
  }

  @inline
  private lowerBar(score: f64): void {
    const heap = this.heap;
    const wanted = this.heapCapacity;
    let at = 0;
    if (this.heapSize < wanted) {
      for (at = this.heapSize++; at > 0 && heap[(at - 1) >> 1] < score; at = (at - 1) >> 1)
        heap[at] = heap[(at - 1) >> 1];
    } else {
      // The entry past the end is −∞, so picking the larger child needs no branch.
      for (let child = 1; child < wanted; child = 2 * at + 1) {
        child += (heap[child + 1] > heap[child]) as i32;
        if (heap[child] <= score) break;
        heap[at] = heap[child];
        at = child;
      }
    }
    heap[at] = score;
    if (this.heapSize == wanted) this.bar = heap[0];
  }

  private dropBeaten(): void {
    const moves = this.moves;
    this.table.fill(0, 0, this.tableMask + 1);
    let kept = 0;
    for (let move = 0; move < this.count && 2 * kept < capacityFor(this.wanted); move++) {
      if (this.scores[move] > this.bar) continue;
      this.scores[kept] = this.scores[move];
      storeLanes(moves, kept * MOVE_LENGTH, loadLanes(moves, move * MOVE_LENGTH));
      const line = this.lineOf(moves[kept * MOVE_LENGTH + HASH]);
      this.table[line] = ++kept;
    }
    this.count = kept;
  }
}
