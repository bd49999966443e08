import type { PlanContext } from '../../search.ts';

/** How many tasks the whole budget would hold at the present speed. */
export class Pace {
  readonly #context: PlanContext;
  #done = 0;
  /** The progress when every thread had done a task. The first take several times as long, as their code is still cold. */
  #warmAt: number | undefined;
  #tasks = Infinity;

  constructor(context: PlanContext) {
    this.#context = context;
  }

  /** Infinite until it is known. */
  get tasks(): number {
    return this.#context.effort ?? this.#tasks;
  }

  countTask(): void {
    const { lanes } = this.#context;
    const progress = this.#context.progress();
    if (++this.#done === lanes) this.#warmAt = progress;
    // The other lanes are on average halfway through a task, both then and now.
    if (this.#warmAt !== undefined && this.#done >= 2 * lanes)
      this.#tasks = (this.#done - lanes) / (progress - this.#warmAt);
    // A budget that is half spent by then leaves no time to find out more.
    else if (progress > 0.5) this.#tasks = this.#done / progress;
  }
}
