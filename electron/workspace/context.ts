import type { CheckedArgumentsOf, OperationName, ResultOf } from '../api/operations.ts';
import type { Caller } from './caller.ts';
import type { EnginePool } from './engine/pool.ts';
import type { Guard } from './guard.ts';
import type { Shelf } from './shelf.ts';
import type { Database } from './store/database.ts';
import type { InventoryStore } from './store/inventory.ts';
import type { LibraryStore } from './store/libraries.ts';
import type { ProjectStore } from './store/projects.ts';
import type { RunStore } from './store/runs.ts';
import type { SettingStore } from './store/settings.ts';

/** What the operations work with. */
export interface Context {
  readonly dataFolder: string;
  /** Holds package.json and resources/. */
  readonly packageFolder: string;
  readonly database: Database;
  readonly guard: Guard;
  readonly projects: ProjectStore;
  readonly runs: RunStore;
  readonly libraries: LibraryStore;
  readonly inventory: InventoryStore;
  readonly settings: SettingStore;
  readonly shelf: Shelf;
  readonly engines: EnginePool;
  /** The searches under way, by project. */
  readonly searches: Map<number, { readonly caller: Caller; readonly controller: AbortController }>;
}

type Handler<Input, Result> = [Result] extends [null]
  ? (input: Input, caller: Caller) => void
  : (input: Input, caller: Caller) => Result | Promise<Result>;

export type Handlers<Names extends OperationName = OperationName> = {
  [Name in Names]: Handler<CheckedArgumentsOf<Name>, ResultOf<Name>>;
};
