import type { CutRecord, StockContent, StockItem } from '../../electron/api/index.ts';
import { client } from './client.ts';
import { History } from './history.svelte.ts';
import { merge } from './merge.ts';
import { upToDate } from './up-to-date.ts';

/** An item's id changes when it is deleted and brought back, so undo knows items by their unique names. */
interface Change {
  readonly before?: StockContent;
  readonly after?: StockContent;
}

export function stockContent({ id, ...content }: StockItem): StockContent {
  void id;
  return content;
}

/** The sheets on the shelf, and the plans that were cut from them. */
class Inventory {
  readonly history = new History();
  items: readonly StockItem[] = $state.raw([]);
  cuts: readonly CutRecord[] = $state.raw([]);

  async refresh(): Promise<void> {
    [this.items, this.cuts] = await Promise.all([client.call('listStock'), client.call('listCuts')]);
  }

  change(label: string, change: Change): Promise<void> {
    return this.history.perform({
      label,
      undo: () => this.#revert([change]),
      redo: () => this.#store([change]),
    });
  }

  /** Builds on the item as the edits before this one left it, however fast the user tabs along its row. */
  edit(id: number, change: Partial<StockContent>): Promise<void> {
    return this.history.inTurn(async () => {
      const item = this.items.find((other) => other.id === id);
      const before = item && stockContent(item);
      if (before) await this.change(`Change "${before.name}"`, { before, after: { ...before, ...change } });
    });
  }

  /** Makes an undo step of an operation, such as an import, that adds some items and replaces others. */
  async apply(label: string, operation: () => Promise<readonly StockItem[]>): Promise<void> {
    await this.refresh();
    const changes = (await operation()).map((item) => {
      const before = this.#named(item.name);
      return { before: before && stockContent(before), after: stockContent(item) };
    });
    this.history.record({ label, undo: () => this.#revert(changes), redo: () => this.#store(changes) });
    await this.refresh();
  }

  async markAsCut(projectId: number): Promise<CutRecord> {
    const record = await client.call('markAsCut', { projectId });
    await this.#afterCut();
    return record;
  }

  async undoCut({ id }: CutRecord): Promise<void> {
    await client.call('undoCut', { id });
    await this.#afterCut();
  }

  /** Undoing an older edit would bring back a quantity from before the cut. */
  #afterCut(): Promise<void> {
    this.history.clear();
    return this.refresh();
  }

  #named(name: string | undefined): StockItem | undefined {
    return this.items.find((item) => item.name === name);
  }

  #revert(changes: readonly Change[]): Promise<void> {
    return this.#store(changes.map(({ before, after }) => ({ before: after, after: before })));
  }

  /** Makes only the changes given, so that neither an edit nor its undo brings back sheets cut meanwhile. */
  async #store(changes: readonly Change[]): Promise<void> {
    const store = async ({ before, after }: Change): Promise<void> => {
      const present = this.#named(before?.name);
      const item = before ? merge(before, after, present && stockContent(present)) : after;
      if (item) await client.call('saveStock', { id: present?.id, item });
      else if (present) await client.call('deleteStock', { ids: [present.id] });
    };
    try {
      for (const change of changes)
        await upToDate(
          () => this.refresh(),
          () => store(change),
        );
    } finally {
      await this.refresh();
    }
  }
}

export const inventory = new Inventory();
