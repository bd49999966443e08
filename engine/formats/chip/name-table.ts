import { randomInt } from 'node:crypto';
import { IntList } from './int-list.ts';

/** Numbers names in the order met, straight from a file's bytes: a million names cost no million strings. */
export class NameTable {
  #pool = Buffer.allocUnsafe(1024);
  readonly #starts = new IntList();
  /** Open addressing, in pairs: a name's hash, and its number plus one. */
  #slots = new Int32Array(256);
  /** Unknown to the file, so that no list of names can be made to collide. */
  readonly #seed = randomInt(2 ** 31);

  constructor(names: Iterable<string> = []) {
    this.#starts.push(0);
    for (const name of names) this.add(name);
  }

  get size(): number {
    return this.#starts.length - 1;
  }

  text(id: number): string {
    return this.#pool.toString('utf8', this.#starts.values[id], this.#starts.values[id + 1]);
  }

  /** What stands before the last `divider` in a name, or nothing. */
  prefix(id: number, divider: number): string {
    const start = this.#starts.values[id];
    let end = this.#starts.values[id + 1] - 1;
    while (end > start && this.#pool[end] !== divider) end--;
    return end > start ? this.#pool.toString('utf8', start, end) : '';
  }

  add(name: string): number {
    const bytes = Buffer.from(name);
    return this.intern(bytes, 0, bytes.length);
  }

  intern(bytes: Uint8Array, start: number, end: number): number {
    let hash = this.#seed;
    for (let at = start; at < end; at++) hash = Math.imul(hash ^ bytes[at], 0x01000193);
    hash = Math.imul(hash ^ (hash >>> 15), 0x2c1b3c6d);
    hash ^= hash >>> 14;
    const slots = this.#slots;
    const mask = slots.length - 2;
    let slot = hash & mask;
    for (; slots[slot + 1] !== 0; slot = (slot + 2) & mask) {
      if (slots[slot] === hash && this.#spells(slots[slot + 1] - 1, bytes, start, end))
        return slots[slot + 1] - 1;
    }
    this.#store(bytes, start, end);
    slots[slot] = hash;
    slots[slot + 1] = this.size;
    if (4 * this.size > slots.length) this.#growSlots();
    return this.size - 1;
  }

  #spells(id: number, bytes: Uint8Array, start: number, end: number): boolean {
    const pool = this.#pool;
    let own = this.#starts.values[id];
    if (this.#starts.values[id + 1] - own !== end - start) return false;
    for (let at = start; at < end; at++) if (pool[own++] !== bytes[at]) return false;
    return true;
  }

  #store(bytes: Uint8Array, start: number, end: number): void {
    let used = this.#starts.values[this.size];
    if (used + end - start > this.#pool.length) {
      const larger = Buffer.allocUnsafe(2 * (used + end - start));
      this.#pool.copy(larger, 0, 0, used);
      this.#pool = larger;
    }
    const pool = this.#pool;
    for (let at = start; at < end; at++) pool[used++] = bytes[at];
    this.#starts.push(used);
  }

  #growSlots(): void {
    const old = this.#slots;
    const slots = (this.#slots = new Int32Array(2 * old.length));
    const mask = slots.length - 2;
    for (let from = 0; from < old.length; from += 2) {
      if (old[from + 1] === 0) continue;
      let slot = old[from] & mask;
      while (slots[slot + 1] !== 0) slot = (slot + 2) & mask;
      slots[slot] = old[from];
      slots[slot + 1] = old[from + 1];
    }
  }
}
