import { scatter } from '../../../toolkit/assembly/arrays';

/*
 * A state is a run of bytes:
 *
 *   header | a bit for each shape still to place | the same in the order of width, and of height
 *   | copies left of each repeated piece | skyline
 *
 * The skyline is a wall of no width at x = 0, the segments from left to right, and a wall at the far edge. Both walls
 * are as high as the ceiling, so every segment has two neighbours.
 */

export const SEGMENT_BYTES: i32 = 8;

/** A level stretch of a skyline, which ends where the next begins. */
@unmanaged
export class Segment {
  x: i32;
  y: i32;

  @inline
  plus(segments: i32): Segment {
    return changetype<Segment>(changetype<usize>(this) + segments * SEGMENT_BYTES);
  }

  @inline
  get width(): i32 {
    return load<i32>(changetype<usize>(this), SEGMENT_BYTES) - this.x;
  }

  @inline
  get nextY(): i32 {
    return load<i32>(changetype<usize>(this), SEGMENT_BYTES + 4);
  }

  /** Of this segment and the next three. */
  @inline
  get fourX(): v128 {
    const at = changetype<usize>(this);
    return v128.shuffle<i32>(v128.load(at), v128.load(at, 16), 0, 2, 4, 6);
  }

  @inline
  get fourY(): v128 {
    const at = changetype<usize>(this);
    return v128.shuffle<i32>(v128.load(at), v128.load(at, 16), 1, 3, 5, 7);
  }

  /** Returns the next segment. */
  @inline
  write(x: i32, y: i32): Segment {
    this.x = x;
    this.y = y;
    return this.plus(1);
  }
}

/**
 * A hash of how much width lies at each height, wherever it lies. Skylines that differ only in the order of their
 * segments count as one, which keeps the beam from filling with near copies.
 */
export function profileOf(skyline: Segment, segments: i32): i32 {
  let profile = 0;
  for (let number = 1; number <= segments; number++)
    profile += skyline.plus(number).width * scatter(skyline.plus(number).y);
  return profile;
}

@unmanaged
export class State {
  waste: f64;
  reward: f64;
  worth: f64;
  segments: i32;
  /** A hash of the pieces placed, whatever their order. */
  placedHash: i32;
  /** As `profileOf` gives it. */
  profile: i32;
  /** Where the trail holds the last placement. */
  lastStep: i32;
  /** The least sides of the shapes left. */
  narrowest: i32;
  lowest: i32;

  /** A word of the bits of the shapes still to place. */
  @inline
  available(word: i32): u64 {
    return load<u64>(changetype<usize>(this) + (word << 3), HEADER_BYTES);
  }

  @inline
  read<Value>(offset: i32): Value {
    return load<Value>(changetype<usize>(this) + offset);
  }

  @inline
  write<Value>(offset: i32, value: Value): void {
    store<Value>(changetype<usize>(this) + offset, value);
  }

  /** Bits are counted from the start of the state. */
  @inline
  flip(bit: i32): void {
    this.write<u64>((bit >> 6) << 3, this.read<u64>((bit >> 6) << 3) ^ ((1 as u64) << bit));
  }

  @inline
  segmentAt(offset: i32): Segment {
    return changetype<Segment>(changetype<usize>(this) + offset);
  }
}

export const HEADER_BYTES: i32 = offsetof<State>();
