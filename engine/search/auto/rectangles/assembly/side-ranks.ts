import { Ints, Singles } from '../../../toolkit/assembly/arrays';
import { State } from './state';

const MAX_BUCKETS_PER_SIDE: f64 = 256;
const MAX_BUCKETS: i32 = 4096;
/** As many bits as one read of 32 holds, wherever in a byte they start. */
const MAX_MATCHES: i32 = 25;
/** From this many mean sides on, rows of three parts and more make up for the pairs that run out. */
const LONG_ROW: f64 = 2;

/** What could span the lengths of one bucket. */
@unmanaged
class Spans {
  /** The single shapes, as a window on a state's bits. */
  offset: i32;
  mask: u32;
  /** How many pairs of all the shapes add up to it. */
  pairs: f32;
  /** 0 in the first bucket, which stands for no length, and 1 in the others. */
  weight: f32;
}

/** The shapes in the order of one side. A state has a bit for each, so those near a length are one read away. */
export class SideRanks {
  /** Set for each level: how many single shapes a pair is worth. */
  pairWorth: f32 = 0;
  private readonly sides: Ints;
  /** Where a state has the bits. */
  private readonly offset: i32;
  private readonly shift: i32;
  private readonly lastBucket: i32;
  private readonly spans: usize;

  /** `sides` is in rising order. A side spans a length if it is shorter by at most `nearlyEqual`. */
  constructor(sides: i32[], offset: i32, meanSide: f64, nearlyEqual: i32) {
    const shift = 32 - clz((meanSide / MAX_BUCKETS_PER_SIDE) as i32);
    const longRow = ((LONG_ROW * meanSide) as i32) >> shift;
    const lastBucket = min(MAX_BUCKETS, max(longRow, (sides[sides.length - 1] + nearlyEqual) >> shift) + 1);
    this.sides = StaticArray.fromArray(sides);
    this.offset = offset;
    this.shift = shift;
    this.lastBucket = lastBucket;
    this.spans = changetype<usize>(new StaticArray<v128>(lastBucket + 1));

    const pairs = pairsByBucket(sides, shift, lastBucket, nearlyEqual >> shift);
    let most: f32 = 0;
    for (let bucket = 1, from = 0, to = 0; bucket <= lastBucket; bucket++) {
      const length = (bucket << shift) + ((1 << shift) >> 1);
      while (to < sides.length && sides[to] <= length) to++;
      while (from < to && sides[from] < length - nearlyEqual) from++;
      const first = max(from, to - MAX_MATCHES);
      const spans = this.spansIn(bucket);
      most = max(most, pairs[bucket]);
      spans.offset = offset + (first >> 3);
      spans.mask = bucket == lastBucket ? 0 : ((1 << (to - first)) - 1) << (first & 7);
      spans.pairs = bucket < longRow ? pairs[bucket] : most;
      spans.weight = 1;
    }
  }

  /**
   * How hard a length is to span with the shapes that a state has left, from 1 down. The sums of sides take no account
   * of which are used up. Below the `shortest` side it is 0, since that counts as waste.
   */
  @inline
  mismatch(state: State, length: i32, shortest: i32): f32 {
    const spans = this.spansIn(min(select(length, 0, length >= shortest) >> this.shift, this.lastBucket));
    const ways: i32 = 1 + popcnt(state.read<u32>(spans.offset) & spans.mask);
    return spans.weight / ((ways as f32) + this.pairWorth * spans.pairs);
  }

  shortestIn(state: State): i32 {
    for (let rank = 0; rank < this.sides.length; rank += 64) {
      const bits = state.read<u64>(this.offset + (rank >> 3));
      if (bits != 0) return this.sides[rank + (ctz(bits) as i32)];
    }
    return 0;
  }

  @inline
  private spansIn(bucket: i32): Spans {
    return changetype<Spans>(this.spans + bucket * offsetof<Spans>());
  }
}

/** How many pairs of sides add up to each bucket, or to at most `tolerance` buckets less. */
function pairsByBucket(sides: i32[], shift: i32, lastBucket: i32, tolerance: i32): Singles {
  const counts = new StaticArray<f32>(lastBucket + 1);
  for (let rank = 0; rank < sides.length; rank++) counts[min(sides[rank] >> shift, lastBucket)] += 1;
  const pairs = new StaticArray<f32>(lastBucket + 1);
  for (let first = 0; first < lastBucket; first++) {
    if (counts[first] == 0) continue;
    for (let second = 0; first + second <= lastBucket; second++)
      pairs[first + second] += (counts[first] * counts[second]) / 2;
  }
  for (let bucket = lastBucket; bucket > 0; bucket--)
    for (let less = min(tolerance, bucket); less > 0; less--) pairs[bucket] += pairs[bucket - less];
  return pairs;
}
