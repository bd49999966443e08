import {
  COOLED_BY,
  MIN_LENGTH,
  MIN_SETTLING_LENGTH,
  LENGTH_GROWTH,
  MAX_FIRST_LENGTH,
  RUN_COST,
  MAX_LENGTH_PER_BLOCK,
  PRESSURE_RATE,
  SETTLED_BY,
  SETTLING_COST,
  PLANNED_PRESSURE,
} from './parameters.ts';
import type { Run } from './run.ts';

export interface Budget {
  /** The share that is spent. */
  readonly progress: number;
  /** What one lane can make in the whole of it. */
  readonly sweeps: number;
}

/** The lengths of one lane's runs. They grow, so that a good layout comes early, and the last uses up the budget. */
export class Schedule {
  readonly #longest: number;
  readonly #first: number;
  readonly #firstShare: number;
  #length = 0;
  #horizon = 1;
  /** For the last run, the progress at which it began and by which it must end. */
  #span: { from: number; to: number } | undefined;

  /** `firstShare` is the most of the budget that a first run may take without becoming the last. */
  constructor(blocks: number, firstShare: number) {
    this.#first = Math.min(MAX_FIRST_LENGTH, Math.max(MIN_LENGTH, blocks));
    this.#firstShare = firstShare;
    this.#longest = MAX_LENGTH_PER_BLOCK * blocks;
  }

  get hasBegun(): boolean {
    return this.#length > 0;
  }

  get isAtFullLength(): boolean {
    return this.#length === this.#longest;
  }

  get isLast(): boolean {
    return this.#span !== undefined;
  }

  /** Whether too little is left for a run that could match the one before. */
  isSpent({ progress, sweeps }: Budget): boolean {
    return (1 - progress) * sweeps < this.#length;
  }

  /** Plans the next run, which must end by the progress `horizon`. */
  begin({ progress, sweeps }: Budget, horizon: number): void {
    const sweepsLeft = (horizon - progress) * sweeps;
    const length = this.hasBegun ? Math.min(this.#length * LENGTH_GROWTH, this.#longest) : this.#first;
    const nextLength = Math.min(length * LENGTH_GROWTH, this.#longest);
    const isLast = this.hasBegun && COOLED_BY * sweepsLeft < length + nextLength;
    this.#horizon = horizon;
    this.#span = isLast ? { from: progress, to: horizon } : undefined;
    this.#length = isLast ? Math.max(MIN_LENGTH, COOLED_BY * sweepsLeft) : length;
  }

  /** The length for a run's next task. The last run is steered by the budget, so it ends in time on a busy machine. */
  pace({ stage, phase, pressure }: Run, { progress, sweeps }: Budget): number {
    // The pace is known only once the first run is under way.
    if (
      stage === 'cool' &&
      phase > 0 &&
      RUN_COST * this.#length > this.#firstShare * sweeps &&
      this.#length === this.#first
    )
      this.#span ??= { from: progress - (phase * this.#length) / sweeps, to: this.#horizon };
    const span = this.#span;
    if (!span || stage === 'polish') return Math.max(MIN_LENGTH, this.#length);
    const sweepsUntil = (share: number): number =>
      (span.from + share * (span.to - span.from) - progress) * sweeps;
    if (stage === 'cool') {
      this.#length = Math.max(MIN_LENGTH, COOLED_BY * (span.to - span.from) * sweeps);
      return Math.max(MIN_LENGTH, sweepsUntil(COOLED_BY) / (1 - phase));
    }
    const growthLeft = Math.max(1, Math.log(PLANNED_PRESSURE / pressure));
    return Math.max(
      MIN_SETTLING_LENGTH,
      (PRESSURE_RATE * sweepsUntil(SETTLED_BY)) / SETTLING_COST / growthLeft,
    );
  }
}
