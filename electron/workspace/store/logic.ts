import type { Logic } from '../../../engine/model/constraints/logic.ts';
import type { Database } from './database.ts';
import { hashOf } from './hash.ts';

const hashes = new WeakMap<Logic, string>();

export function hashOfLogic(logic: Logic): string {
  const hash = hashes.get(logic) ?? hashOf(JSON.stringify(logic));
  hashes.set(logic, hash);
  return hash;
}

/** A job's logic runs to megabytes and seldom changes, so it has a row of its own that an edit leaves alone. */
export class LogicStore {
  readonly #database: Database;
  #last: Logic | undefined;

  constructor(database: Database) {
    this.#database = database;
  }

  read(projectId: number): Logic | undefined {
    const hash = this.#hash(projectId);
    if (hash === undefined) return undefined;
    if (!this.#last || hashOfLogic(this.#last) !== hash) this.#last = this.#row<Logic>(projectId, 'logic');
    return this.#last;
  }

  write(projectId: number, logic: Logic | undefined): void {
    const hash = logic && hashOfLogic(logic);
    if (hash === this.#hash(projectId)) return;
    const sql = 'REPLACE INTO project_fields VALUES (?, ?, ?)';
    this.#database.run(sql, projectId, 'logic', JSON.stringify(logic ?? null));
    this.#database.run(sql, projectId, 'logicHash', JSON.stringify(hash ?? null));
  }

  #hash(projectId: number): string | undefined {
    return this.#row<string>(projectId, 'logicHash');
  }

  #row<Value>(projectId: number, field: string): Value | undefined {
    const sql = 'SELECT json FROM project_fields WHERE project_id = ? AND field = ?';
    const row = this.#database.get<{ json: string }>(sql, projectId, field);
    return row && (JSON.parse(row.json) ?? undefined);
  }
}
