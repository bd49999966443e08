import type { Unit } from '../../engine/model/length.ts';
import {
  EMPTY_CATALOGUE,
  type CatalogueBand,
  type Defaults,
  type Material,
  type Workshop,
} from '../../engine/model/workshop/workshop.ts';
import { client } from '../state/client.ts';
import { History } from '../state/history.svelte.ts';
import { WORDS } from '../text/words.ts';

/** The catalogue and the defaults. Each edit goes straight to the host. */
class WorkshopState {
  readonly history = new History();
  #stored: Workshop = $state.raw(EMPTY_CATALOGUE);

  get defaults(): Defaults | undefined {
    return this.#stored.defaults;
  }

  get materials(): Material[] {
    return this.#stored.materials;
  }

  get bands(): CatalogueBand[] {
    return this.#stored.bands;
  }

  get unit(): Unit {
    return this.defaults?.unit ?? WORDS.cutting.units[0];
  }

  /** Ends the history, whose steps would undo another window's work. */
  async load(): Promise<void> {
    this.#stored = await client.call('getWorkshop');
    this.history.clear();
  }

  /** `change` builds on what the edits before it left, however fast the user tabs along a row. */
  edit(label: string, change: (before: Workshop) => Partial<Workshop>): Promise<void> {
    return this.history.inTurn(() => {
      const before = this.#stored;
      const after = change(before);
      const former = Object.keys(after).map((key) => [key, before[key as keyof Workshop] ?? null]);
      return this.history.perform({
        label,
        undo: async () => (this.#stored = await client.call('saveWorkshop', Object.fromEntries(former))),
        redo: async () => (this.#stored = await client.call('saveWorkshop', after)),
      });
    });
  }
}

export const workshop = new WorkshopState();
