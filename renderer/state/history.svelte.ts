export interface Step {
  /** What was done, such as `Change kerf`. */
  readonly label: string;
  undo(): unknown;
  redo(): unknown;
}

const MAX_STEPS = 200;

/** Undo and redo for one document. A step that fails stays where it was, to be tried again. */
export class History {
  #done: readonly Step[] = $state.raw([]);
  #undone: readonly Step[] = $state.raw([]);
  #turn: Promise<unknown> = Promise.resolve();

  get undoLabel(): string | undefined {
    return this.#done.at(-1)?.label;
  }

  get redoLabel(): string | undefined {
    return this.#undone.at(-1)?.label;
  }

  /** For a step that has just been taken. */
  record(step: Step): void {
    this.#done = [...this.#done, step].slice(-MAX_STEPS);
    this.#undone = [];
  }

  /** Takes a step, and records it if that succeeds. */
  async perform(step: Step): Promise<void> {
    await step.redo();
    this.record(step);
  }

  clear(): void {
    this.#done = this.#undone = [];
  }

  undo(): Promise<void> {
    return this.inTurn(async () => {
      const step = this.#done.at(-1);
      if (!step) return;
      await step.undo();
      this.#done = this.#done.filter((other) => other !== step);
      this.#undone = [...this.#undone, step];
    });
  }

  redo(): Promise<void> {
    return this.inTurn(async () => {
      const step = this.#undone.at(-1);
      if (!step) return;
      await step.redo();
      this.#undone = this.#undone.filter((other) => other !== step);
      this.#done = [...this.#done, step];
    });
  }

  /** Waits for the steps under way, so that a held key cannot start one twice. */
  inTurn(action: () => Promise<void>): Promise<void> {
    const result = this.#turn.then(action);
    this.#turn = result.catch(() => {});
    return result;
  }
}
