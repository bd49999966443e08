import type { Random } from '../../toolkit/random.ts';
import type { Container } from './containers.ts';
import { POOL_SIZE, STALENESS, type Parameters } from './parameters.ts';

/** What an attempt came to. */
export interface Draft {
  readonly container: Container;
  readonly parameters: Parameters;
  readonly placed: Float64Array;
  /** By item, the share of its copies that did not fit. */
  readonly leftOut: readonly number[];
  readonly density: number;
  tries: number;
}

/** The most promising few drafts. */
export class Pool {
  #drafts: Draft[] = [];

  /** Of the most promising draft; 0 without one. */
  get density(): number {
    return this.#drafts[0]?.density ?? 0;
  }

  add(draft: Draft): void {
    const waste = ({ density, tries }: Draft): number => (1 - density) * (1 + STALENESS * tries);
    this.#drafts = [...this.#drafts, draft].sort((a, b) => waste(a) - waste(b)).slice(0, POOL_SIZE);
  }

  /** Whether the draft was still in the pool. */
  remove(draft: Draft): boolean {
    const index = this.#drafts.indexOf(draft);
    if (index >= 0) this.#drafts.splice(index, 1);
    return index >= 0;
  }

  /** Mostly one of the first. */
  pick(random: Random): Draft | undefined {
    return this.#drafts[Math.floor(random.fraction() * random.fraction() * this.#drafts.length)];
  }
}
