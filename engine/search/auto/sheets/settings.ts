import { withRoomFor } from '../../toolkit/typed-arrays.ts';

/** The same setting in another run is likely, but not sure, to be cut without a move. */
const REPEAT_SHARE = 0.12;

/** The fence settings of one board, as an estimate of its fence moves. */
export class Settings {
  moves = 0;
  #lengths = new Float64Array(16);
  /** By setting, the run that last used it. */
  #runs = new Int32Array(16);
  #count = 0;

  clear(): void {
    this.#count = this.moves = 0;
  }

  has(length: number): boolean {
    return this.#find(length) < this.#count;
  }

  add(length: number, run: number): void {
    const at = this.#find(length);
    if (at === this.#count) {
      this.#lengths = withRoomFor(this.#lengths, ++this.#count);
      this.#runs = withRoomFor(this.#runs, this.#count);
      this.#lengths[at] = length;
      this.moves++;
    } else if (this.#runs[at] !== run) this.moves += REPEAT_SHARE;
    this.#runs[at] = run;
  }

  #find(length: number): number {
    let at = 0;
    while (at < this.#count && this.#lengths[at] !== length) at++;
    return at;
  }
}
