import { groupBy } from '../model/group-by.ts';
import { quantityOf, type Part } from '../model/job.ts';
import type { Member } from './members.ts';
import type { PlacedItem } from './problem.ts';

/** Decides which of an item's interchangeable parts goes in each place. */
export class PartDealer {
  readonly #members: readonly (readonly Member[])[];
  readonly #left: number[][];
  /** By item, the first member that has any left. */
  readonly #firstLeft: number[];

  constructor(members: readonly (readonly Member[])[]) {
    this.#members = members;
    this.#left = members.map((group) => group.map(({ part }) => quantityOf(part)));
    this.#firstLeft = members.map(() => 0);
  }

  /** How many copies of a sheet, up to `most`, can get the same part in every place. */
  copiesAlike(placed: readonly PlacedItem[], most: number): number {
    if (most === 1) return 1;
    const places = [...groupBy(placed, ({ item }) => item)];
    const suffices = (copies: number): boolean =>
      places.every(
        ([item, { length }]) =>
          this.#left[item].reduce((sum, left) => sum + Math.floor(left / copies), 0) >= length,
      );
    let [low, high] = [1, most];
    while (low < high) {
      const middle = Math.ceil((low + high) / 2);
      if (suffices(middle)) low = middle;
      else high = middle - 1;
    }
    return low;
  }

  /** The part for one place on so many sheets. */
  deal(item: number, copies: number): Member {
    const left = this.#left[item];
    while (left[this.#firstLeft[item]] === 0) this.#firstLeft[item]++;
    let member = this.#firstLeft[item];
    while (left[member] < copies) member++;
    if (member === left.length)
      throw new Error(`the search placed "${this.#members[item][0].part.name}" too often`);
    left[member] -= copies;
    return this.#members[item][member];
  }

  /** The parts that have any copies left. */
  undealt(): Map<Part, number> {
    const undealt = new Map<Part, number>();
    this.#members.forEach((group, item) => {
      group.forEach((one, member) => {
        const left = this.#left[item][member];
        if (left > 0) for (const { part } of one.group ?? [one]) undealt.set(part, left);
      });
    });
    return undealt;
  }
}
