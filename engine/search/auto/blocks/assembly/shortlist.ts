import { Frontier } from './frontier';
import { Heap } from './heap';
import { Profile } from './kind';

export class Move {
  parent!: Frontier;
  profile!: Profile;
  x: f64 = 0;
  y: f64 = 0;
}

/** The moves of a level with the lowest estimates. */
export class Shortlist {
  /** Only a lower estimate gets in. */
  cutoff: f64 = Infinity;
  /** The first `size` are in use, in no useful order. */
  readonly moves: StaticArray<Move>;
  /** By negated estimate, so that the worst move is on top. */
  private readonly worst: Heap;

  constructor(capacity: i32) {
    this.moves = new StaticArray<Move>(capacity);
    this.worst = new Heap(capacity);
    for (let slot = 0; slot < capacity; slot++) this.moves[slot] = new Move();
  }

  get size(): i32 {
    return this.worst.size;
  }

  clear(): void {
    this.worst.size = 0;
    this.cutoff = Infinity;
  }

  add(estimate: f64, parent: Frontier, profile: Profile, x: f64, y: f64): void {
    const worst = this.worst;
    const isFull = worst.size === this.moves.length;
    const slot = isFull ? worst.values[0] : worst.size;
    if (isFull) worst.replaceLowest(-estimate, slot);
    else worst.push(-estimate, slot);
    if (worst.size === this.moves.length) this.cutoff = -worst.keys[0];
    const move = this.moves[slot];
    move.parent = parent;
    move.profile = profile;
    move.x = x;
    move.y = y;
  }
}
