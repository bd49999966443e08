import type { Random } from '../../toolkit/random.ts';
import type { TrialParameters } from './parameters.ts';
import type { Floorplan } from './trials.ts';

export interface Entry {
  readonly floorplan: Floorplan;
  readonly parameters: TrialParameters;
  /** The fresh trial that it descends from. */
  readonly lineage: number;
  /** Whether it has gone on to a finer level. */
  isPassedOn?: boolean;
}

/** The best floorplans of one grain, with only a few of each lineage, so that one lucky start does not crowd out the others. */
export class Pool {
  readonly #size: number;
  readonly #perLineage: number;
  #entries: Entry[] = [];

  constructor({ size, perLineage }: { size: number; perLineage: number }) {
    this.#size = size;
    this.#perLineage = perLineage;
  }

  get isEmpty(): boolean {
    return this.#entries.length === 0;
  }

  /** Returns whether it is the new best. */
  admit(entry: Entry): boolean {
    if (this.#entries.some(({ floorplan }) => floorplan.cost === entry.floorplan.cost)) return false;
    this.#entries = [...this.#entries, entry]
      .sort((a, b) => a.floorplan.cost - b.floorplan.cost)
      .filter(
        ({ lineage }, index, all) =>
          all.slice(0, index).filter((other) => other.lineage === lineage).length < this.#perLineage,
      )
      .slice(0, this.#size);
    return this.#entries[0] === entry;
  }

  /** One at random, the better the likelier. */
  favourite(random: Random): Entry | undefined {
    const draw = random.fraction() * random.fraction();
    return this.#entries.at(Math.floor(this.#entries.length * draw * Math.sqrt(random.fraction())));
  }

  /** The best that has not gone on to a finer level yet. */
  passOn(): Entry | undefined {
    const entry = this.#entries.find(({ isPassedOn }) => !isPassedOn);
    if (entry) entry.isPassedOn = true;
    return entry;
  }
}
