import type { Frontier } from './frontier.ts';
import type { Profile } from './profile.ts';

export interface Move {
  estimate: number;
  parent: Frontier;
  kind: number;
  profile: Profile;
  x: number;
  y: number;
}

/** The moves with the lowest estimates, in a heap with the worst on top. Records are reused from level to level. */
export class Shortlist {
  readonly moves: Move[] = [];
  size = 0;
  /** A move must beat this to get in. */
  cutoff = Infinity;
  readonly #capacity: number;

  constructor(capacity: number) {
    this.#capacity = capacity;
  }

  clear(): void {
    this.size = 0;
    this.cutoff = Infinity;
  }

  add(estimate: number, parent: Frontier, kind: number, profile: Profile, x: number, y: number): void {
    if (estimate >= this.cutoff) return;
    const { moves } = this;
    let hole = this.size < this.#capacity ? this.size++ : 0;
    const move = (moves[hole] ??= { estimate, parent, kind, profile, x, y });
    move.estimate = estimate;
    move.parent = parent;
    move.kind = kind;
    move.profile = profile;
    move.x = x;
    move.y = y;
    for (; hole > 0 && moves[(hole - 1) >> 1].estimate < estimate; hole = (hole - 1) >> 1) {
      moves[hole] = moves[(hole - 1) >> 1];
    }
    for (let child = 2 * hole + 1; child < this.size; child = 2 * hole + 1) {
      if (child + 1 < this.size && moves[child + 1].estimate > moves[child].estimate) child++;
      if (moves[child].estimate <= estimate) break;
      moves[hole] = moves[child];
      hole = child;
    }
    moves[hole] = move;
    if (this.size === this.#capacity) this.cutoff = moves[0].estimate;
  }
}
