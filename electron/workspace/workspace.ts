import { readFile, realpath } from 'node:fs/promises';
import { basename, join } from 'node:path';
import writeFileAtomic from 'write-file-atomic';
import type * as z from 'zod';
import { checkFields, issuesError } from '../../engine/model/field-issue.ts';
import { InputError } from '../../engine/model/input-error.ts';
import type { Reply } from '../api/errors.ts';
import { OPERATIONS, type OperationName } from '../api/operations.ts';
import { needsOf, shownBy, type Naming } from './access.ts';
import type { Caller } from './caller.ts';
import type { Context, Handlers } from './context.ts';
import type { SpawnEngine } from './engine/messages.ts';
import { EnginePool } from './engine/pool.ts';
import { Guard } from './guard.ts';
import { appOperations } from './operations/app.ts';
import { chipOperations } from './operations/chip.ts';
import { exportOperations } from './operations/exports.ts';
import { importOperations } from './operations/imports.ts';
import { inventoryOperations } from './operations/inventory.ts';
import { libraryOperations } from './operations/libraries.ts';
import { moduleLinkOperations } from './operations/module-links.ts';
import { projectOperations } from './operations/projects.ts';
import { runOperations } from './operations/runs.ts';
import { workshopOperations } from './operations/workshop.ts';
import { replyTo, toApiError, toSaveError } from './replies.ts';
import { Shelf, type ShelvedFile } from './shelf.ts';
import { Database, DATABASE_NAME } from './store/database.ts';
import { InventoryStore } from './store/inventory.ts';
import { LibraryStore } from './store/libraries.ts';
import { ProjectStore } from './store/projects.ts';
import { RunStore } from './store/runs.ts';
import { SettingStore } from './store/settings.ts';

interface WorkspaceOptions {
  readonly dataFolder: string;
  readonly packageFolder: string;
  readonly spawnEngine: SpawnEngine;
}

function parseArguments(name: OperationName, json: string): unknown {
  let input: unknown;
  try {
    input = JSON.parse(json);
  } catch {
    throw new InputError(`The arguments of ${name} are not JSON.`);
  }
  const { value, issues } = checkFields(OPERATIONS[name].schema as z.ZodType, input);
  if (issues.length > 0) throw issuesError(issues, input);
  return value;
}

/** The application without its screen. Both hosts pass their calls to it. */
export class Workspace {
  readonly shelf = new Shelf();
  readonly #context: Context;
  readonly #handlers: Handlers;
  readonly #runs = new Set<Promise<Reply>>();

  /** Throws an `ApiError` if the data folder cannot be used. */
  constructor({ dataFolder, packageFolder, spawnEngine }: WorkspaceOptions) {
    let database: Database;
    try {
      database = new Database(dataFolder);
    } catch (error) {
      throw toApiError(error, `its data folder ${dataFolder}`);
    }
    const guard = new Guard(database);
    const context: Context = {
      ...{ dataFolder, packageFolder, database, guard, shelf: this.shelf },
      projects: new ProjectStore(database, guard),
      runs: new RunStore(database),
      libraries: new LibraryStore(database),
      inventory: new InventoryStore(database),
      settings: new SettingStore(database),
      engines: new EnginePool(spawnEngine),
      searches: new Map(),
    };
    this.#context = context;
    this.#handlers = {
      ...appOperations(context),
      ...projectOperations(context),
      ...runOperations(context),
      ...chipOperations(context),
      ...importOperations(context),
      ...exportOperations(context),
      ...libraryOperations(context),
      ...moduleLinkOperations(context),
      ...inventoryOperations(context),
      ...workshopOperations(context),
    };
  }

  get isSearching(): boolean {
    return this.#context.searches.size > 0;
  }

  /** Never rejects. */
  async call(name: string, json: string, caller: Caller): Promise<Reply> {
    const reply = replyTo(async () => {
      if (!Object.hasOwn(OPERATIONS, name)) throw new InputError(`There is no operation "${name}".`);
      return (await this.#perform(name as OperationName, json, caller)) ?? null;
    }, `its data folder ${this.#context.dataFolder}`);
    if (name === 'pack') this.#runs.add(reply);
    return reply.finally(() => {
      this.#runs.delete(reply);
      this.#context.guard.announce();
    });
  }

  /** Writes an export where the user asked for it, whole or not at all. */
  async saveExport(file: ShelvedFile, target: string): Promise<void> {
    const { database, dataFolder } = this.#context;
    const replaced = await realpath(target).catch(() => undefined);
    const isInput = replaced !== undefined && database.get('SELECT 1 FROM inputs WHERE path = ?', replaced);
    if (isInput || replaced === (await realpath(join(dataFolder, DATABASE_NAME)))) {
      throw new InputError(
        `Inlay has read from ${basename(target)}, and will not replace it. Choose another name.`,
      );
    }
    try {
      await writeFileAtomic(target, await readFile(file.path));
    } catch (error) {
      throw toSaveError(error, target);
    }
  }

  /** A window has gone. Its searches stop, and are kept as runs. */
  release(caller: Caller): void {
    this.#context.guard.release(caller);
    for (const search of this.#context.searches.values())
      if (search.caller === caller) search.controller.abort();
  }

  /** Keeps the best layout of any search under way. */
  async close(): Promise<void> {
    const { searches, engines, database, guard } = this.#context;
    guard.close();
    for (const { controller } of searches.values()) controller.abort();
    await Promise.all(this.#runs);
    engines.close();
    database.close();
    this.shelf.close();
  }

  #perform(name: OperationName, json: string, caller: Caller): unknown {
    const { guard, database } = this.#context;
    const handler = this.#handlers[name] as (input: unknown, caller: Caller) => unknown;
    const input = parseArguments(name, json) as Naming;
    const perform = (): unknown =>
      guard.run(caller, needsOf(name, input, this.#context), () => {
        const shown = shownBy(name, input);
        if (shown) guard.show(shown, caller);
        return handler(input, caller);
      });
    // An export writes nothing, so no transaction keeps another instance from slipping in after the check.
    return name.startsWith('export') ? database.snapshot(perform) : perform();
  }
}
