import type * as z from 'zod';
import type { Database } from './database.ts';

/** Small JSON values, by key. */
export class SettingStore {
  readonly #database: Database;

  constructor(database: Database) {
    this.#database = database;
  }

  /** Undefined if the key was never set, or holds something that the schema refuses. */
  get<Value>(key: string, schema: z.ZodType<Value>): Value | undefined {
    const row = this.#database.get<{ json: string }>('SELECT json FROM settings WHERE key = ?', key);
    return row && schema.safeParse(JSON.parse(row.json)).data;
  }

  set(key: string, value: NonNullable<unknown>): void {
    this.#database.run('REPLACE INTO settings VALUES (?, ?)', key, JSON.stringify(value));
  }

  delete(key: string): void {
    this.#database.run('DELETE FROM settings WHERE key = ?', key);
  }
}
