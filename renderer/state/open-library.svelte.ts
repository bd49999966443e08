import type { Module, ModuleContent } from '../../electron/api/index.ts';
import { client } from './client.ts';
import { History } from './history.svelte.ts';
import { isSame, merge } from './merge.ts';
import { upToDate } from './up-to-date.ts';

function contentOf({ unit, part, tags }: ModuleContent): ModuleContent {
  return { unit, part, tags };
}

function byId(modules: readonly Module[]): Record<number, Module> {
  return Object.fromEntries(modules.map((module) => [module.id, module]));
}

/** A library on the screen. Each edit goes straight to the host, and is undone by its inverse. */
export class OpenLibrary {
  readonly id: number;
  readonly history = new History();
  modules: readonly Module[] = $state.raw([]);
  readonly #onchange: () => Promise<void>;

  constructor(id: number, onchange: () => Promise<void>) {
    this.id = id;
    this.#onchange = onchange;
  }

  async refresh(): Promise<void> {
    [this.modules] = await Promise.all([
      client.call('listModules', { libraryId: this.id }),
      this.#onchange(),
    ]);
  }

  add(module: ModuleContent): Promise<void> {
    return this.apply(`Add "${module.part.name}"`, () =>
      client.call('addModules', { libraryId: this.id, modules: [module] }),
    );
  }

  duplicate(modules: readonly Module[]): Promise<void> {
    return this.apply('Duplicate', () =>
      Promise.all(modules.map(({ id }) => client.call('duplicateModule', { id }))),
    );
  }

  update(
    label: string,
    modules: readonly Module[],
    change: (module: Module) => Partial<ModuleContent>,
  ): Promise<void> {
    const changed = modules.map((module) => {
      const { tags = module.tags, ...fields } = change(module);
      return { ...module, ...fields, tags: tags.filter((tag, index) => tags.indexOf(tag) === index) };
    });
    return this.history.perform({
      label,
      undo: () => this.#store(changed, modules),
      redo: () => this.#store(modules, changed),
    });
  }

  delete(modules: readonly Module[]): Promise<void> {
    return this.history.perform({
      label: 'Delete',
      undo: () => this.#move('restoreModules', modules),
      redo: () => this.#move('deleteModules', modules),
    });
  }

  /** Makes an undo step of an operation, such as an import, that adds some modules and changes others. */
  async apply(label: string, operation: () => Promise<unknown>): Promise<void> {
    const before = byId(this.modules);
    await operation();
    await this.refresh();
    const added = this.modules.filter(({ id }) => !(id in before));
    const replaced = this.modules.filter(
      (module) => module.id in before && !isSame(module, before[module.id]),
    );
    const originals = replaced.map(({ id }) => before[id]);
    this.history.record({
      label,
      undo: () => this.#move('deleteModules', added).then(() => this.#store(replaced, originals)),
      redo: () => this.#move('restoreModules', added).then(() => this.#store(originals, replaced)),
    });
  }

  async #move(operation: 'deleteModules' | 'restoreModules', modules: readonly Module[]): Promise<void> {
    await client.call(operation, { ids: modules.map(({ id }) => id) });
    await this.refresh();
  }

  /** Makes only the change from `before` to `after`, and so keeps what another window has changed meanwhile. */
  async #store(before: readonly Module[], after: readonly Module[]): Promise<void> {
    let shown = byId(this.modules);
    const refresh = async (): Promise<void> => {
      await this.refresh();
      shown = byId(this.modules);
    };
    try {
      for (const [index, { id }] of after.entries()) {
        await upToDate(refresh, async () => {
          const sides = [before[index], after[index], shown[id] ?? before[index]].map(contentOf);
          await client.call('updateModule', { id, ...merge(sides[0], sides[1], sides[2]) });
        });
      }
    } finally {
      await this.refresh();
    }
  }
}
