import type { Item, PlacedItem } from '../../../problem/problem.ts';
import type { Priced, Pricing } from '../patterns/priced.ts';

const MAX_STATES = 1 << 21;
const MAX_FRONT = 1 << 18;
const [LENGTH, WORTH, STATE, FRONT_FIELDS] = [0, 1, 2, 3];

/** Some copies of one item, taken together or not at all. */
interface Bundle {
  readonly item: number;
  readonly copies: number;
  readonly length: number;
  readonly worth: number;
}

/**
 * The bounded knapsack, for the most valuable ways to cut a bar. It keeps the fillings that no shorter one beats
 * (Nemhauser and Ullmann 1969) and that can still beat the best, so nothing grows with the resolution of the lengths.
 */
export class Knapsack {
  readonly #items: readonly Item[];
  /** By state: the one before, and the bundle added. State 0 is the empty bar. */
  readonly #parents = new Int32Array(MAX_STATES);
  readonly #bundles = new Int32Array(MAX_STATES);
  readonly #fronts = [0, 1].map(() => new Float64Array(MAX_FRONT * FRONT_FIELDS));

  constructor(items: readonly Item[]) {
    this.#items = items;
  }

  price(capacity: number, { lots, threshold, maxPatterns, maxWork }: Pricing): Priced {
    const bundles = this.#bundlesOf(lots, capacity);
    /** From each bundle on, the shortest. */
    const shortest = new Float64Array(bundles.length + 1).fill(Infinity);
    for (let at = bundles.length - 1; at >= 0; at--)
      shortest[at] = Math.min(shortest[at + 1], bundles[at].length);
    let [front, next] = this.#fronts;
    front.fill(0, 0, FRONT_FIELDS);
    let [end, states, work, best] = [FRONT_FIELDS, 1, 20 * bundles.length, 0];
    /** Each the best of its time. */
    const records: number[] = [];
    for (let at = 0; at < bundles.length && end > 0; at++) {
      if (work > maxWork || states + end > MAX_STATES || 2 * end > front.length)
        return { patterns: this.#patternsOf(records, bundles, maxPatterns), work };
      const { length, worth } = bundles[at];
      // A little too high, so that rounding never drops a filling that could win.
      const rate =
        at + 1 < bundles.length ? (bundles[at + 1].worth / bundles[at + 1].length) * (1 + 1e-12) : 0;
      const longestOpen = capacity - shortest[at + 1];
      let nextEnd = 0;
      let reached = -1;
      let record = 0;
      for (let old = 0, base = 0; ;) {
        const grownLength = base < end && front[base] + length <= capacity ? front[base] + length : Infinity;
        const oldLength = old < end ? front[old + LENGTH] : Infinity;
        if (oldLength === Infinity && grownLength === Infinity) break;
        const oldWorth = oldLength <= grownLength ? front[(old += FRONT_FIELDS) - FRONT_FIELDS + WORTH] : -1;
        const grownWorth =
          grownLength <= oldLength ? front[(base += FRONT_FIELDS) - FRONT_FIELDS + WORTH] + worth : -1;
        const isGrown = grownWorth > oldWorth;
        const newWorth = isGrown ? grownWorth : oldWorth;
        if (newWorth <= reached) continue;
        reached = newWorth;
        const newLength = isGrown ? grownLength : oldLength;
        const isOpen = newLength <= longestOpen && newWorth + rate * (capacity - newLength) > best;
        if (!isOpen && newWorth <= best) continue;
        const state = isGrown ? states++ : front[old - FRONT_FIELDS + STATE];
        if (isGrown) {
          this.#parents[state] = front[base - FRONT_FIELDS + STATE];
          this.#bundles[state] = at;
        }
        if (newWorth > best) {
          best = newWorth;
          record = state;
        }
        if (!isOpen) continue;
        next[nextEnd + LENGTH] = newLength;
        next[nextEnd + WORTH] = newWorth;
        next[nextEnd + STATE] = state;
        nextEnd += FRONT_FIELDS;
      }
      if (record > 0 && best > threshold) records.push(record);
      work += 2 * end;
      [front, next, end] = [next, front, nextEnd];
    }
    return { patterns: this.#patternsOf(records, bundles, maxPatterns), maxWorth: best, work };
  }

  /** Bundles of 1, 2, 4… copies can make up any count. The best worth for the length comes first. */
  #bundlesOf(lots: Pricing['lots'], capacity: number): Bundle[] {
    const bundles: Bundle[] = [];
    for (const { item, count, worth } of lots) {
      const { width } = this.#items[item].poses[0];
      let left = Math.min(count, Math.floor(capacity / width));
      for (let copies = 1; left > 0; left -= copies, copies = Math.min(2 * copies, left))
        bundles.push({ item, copies, length: copies * width, worth: copies * worth });
    }
    return bundles.sort((a, b) => b.worth / b.length - a.worth / a.length);
  }

  #patternsOf(records: readonly number[], bundles: readonly Bundle[], most: number): PlacedItem[][] {
    return records
      .slice(-most)
      .reverse()
      .map((record) => {
        const placed: PlacedItem[] = [];
        let x = 0;
        for (let state = record; state > 0; state = this.#parents[state]) {
          const { item, copies, length } = bundles[this.#bundles[state]];
          for (let copy = 0; copy < copies; copy++, x += length / copies)
            placed.push({ item, pose: 0, x, y: 0 });
        }
        return placed;
      });
  }
}
