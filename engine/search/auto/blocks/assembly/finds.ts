import { Frontier } from './frontier';
import { hold, release, Step } from './trail';

export class Find {
  merit: f64 = 0;
  stamp: i32 = 0;
  trail: Step | null = null;
}

/** The partial packings of the greatest merit, each with other parts. */
export class Finds {
  /** The first `size` are in use, the best first. */
  readonly list: StaticArray<Find>;
  size: i32 = 0;
  /** Only a greater merit gets in. */
  cutoff: f64 = 0;

  constructor(capacity: i32) {
    this.list = new StaticArray<Find>(capacity);
    for (let slot = 0; slot < capacity; slot++) this.list[slot] = new Find();
  }

  clear(cutoff: f64): void {
    this.size = 0;
    this.cutoff = cutoff;
  }

  add(merit: f64, frontier: Frontier): void {
    const list = this.list;
    let slot = 0;
    while (slot < this.size && list[slot].stamp !== frontier.stamp) slot++;
    if (slot === list.length) slot--;
    else if (slot === this.size) this.size++;
    else if (list[slot].merit >= merit) return;
    const find = list[slot];
    for (; slot > 0 && list[slot - 1].merit < merit; slot--) list[slot] = list[slot - 1];
    list[slot] = find;
    release(find.trail);
    find.trail = hold(frontier.trail);
    find.merit = merit;
    find.stamp = frontier.stamp;
    if (this.size === list.length) this.cutoff = list[this.size - 1].merit;
  }
}
