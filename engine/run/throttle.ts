const MIN_PAUSE_MS = 100;
/** Showing layouts may take about a twentieth of the coordinator's time, however large they are. */
const PAUSE_PER_COST = 20;

/** Runs an action at once when asked, but rests between runs; a request made while resting is not lost. */
export class Throttle {
  readonly #action: () => void;
  #rest: NodeJS.Timeout | undefined;
  #isWanted = false;

  constructor(action: () => void) {
    this.#action = action;
  }

  request(): void {
    this.#isWanted = true;
    if (!this.#rest) this.#run();
  }

  cancel(): void {
    clearTimeout(this.#rest);
  }

  #run(): void {
    this.#rest = undefined;
    if (!this.#isWanted) return;
    this.#isWanted = false;
    const start = performance.now();
    this.#action();
    const pause = Math.max(MIN_PAUSE_MS, PAUSE_PER_COST * (performance.now() - start));
    this.#rest = setTimeout(() => this.#run(), pause);
  }
}
