import { existsSync, mkdirSync, renameSync, rmSync } from 'node:fs';
import { dirname, join } from 'node:path';
import Sqlite from 'better-sqlite3';
import { ApiError } from '../../api/errors.ts';
import { errorCode } from '../replies.ts';
import { MIGRATIONS } from './migrations.ts';

export const DATABASE_NAME = 'inlay.sqlite';
/** "Inly" */
const APPLICATION_ID = 0x496e6c79;
const BUSY_TIMEOUT_MS = 10_000;

const timestamp = (): string => new Date().toISOString().replace(/[:.]/g, '-');

/**
 * The one SQLite file. It keeps a rollback journal rather than a write-ahead log, whose shared memory is
 * unsafe in a home folder on a network drive.
 */
export class Database {
  /** What the user should be told about opening it. */
  readonly notices: string[] = [];
  /** Runs the work of each transaction, and may refuse it by throwing. What it returns runs after the commit. */
  supervisor = (work: () => void): (() => void) | undefined => void work();
  readonly #path: string;
  readonly #migrations: readonly string[];
  readonly #statements = new Map<string, Sqlite.Statement>();
  #sqlite: Sqlite.Database;

  constructor(folder: string, migrations: readonly string[] = MIGRATIONS) {
    mkdirSync(folder, { recursive: true, mode: 0o700 });
    this.#path = join(folder, DATABASE_NAME);
    this.#migrations = migrations;
    this.#sqlite = this.#connect();
    try {
      if (!this.#isSound()) this.#setAside();
      this.#sqlite.pragma('synchronous = EXTRA');
      this.#sqlite.pragma('foreign_keys = ON');
      this.#migrate();
    } catch (error) {
      this.close();
      throw error;
    }
  }

  all<Row>(sql: string, ...values: unknown[]): Row[] {
    return this.#prepare(sql).all(...values) as Row[];
  }

  get<Row>(sql: string, ...values: unknown[]): Row | undefined {
    return this.#prepare(sql).get(...values) as Row | undefined;
  }

  /** Returns the id of the last row inserted. */
  run(sql: string, ...values: unknown[]): number {
    return this.transaction(() => Number(this.#prepare(sql).run(...values).lastInsertRowid));
  }

  /** All or nothing, and on the disk when it returns. It locks first, so what it reads stays true. */
  transaction<Result>(work: () => Result): Result {
    if (this.#sqlite.inTransaction) return work();
    let result!: Result;
    const guarded = (): (() => void) | undefined => {
      // A newer Inlay may have migrated the file since this one opened it.
      this.#knownVersion();
      return this.supervisor(() => void (result = work()));
    };
    this.#sqlite.transaction(guarded).immediate()?.();
    return result;
  }

  /** For work that only reads: no other instance can write until it returns, or first awaits. */
  snapshot<Result>(work: () => Result): Result {
    return this.#sqlite.transaction(() => [work()]).deferred()[0];
  }

  close(): void {
    this.#sqlite.close();
  }

  #connect(): Sqlite.Database {
    return new Sqlite(this.#path, { timeout: BUSY_TIMEOUT_MS });
  }

  #prepare(sql: string): Sqlite.Statement {
    const statement = this.#statements.get(sql) ?? this.#sqlite.prepare(sql);
    this.#statements.set(sql, statement);
    return statement;
  }

  #knownVersion(): number {
    const version = this.#sqlite.pragma('user_version', { simple: true }) as number;
    if (version <= this.#migrations.length) return version;
    throw new ApiError(
      'storage',
      `${this.#path} was written by a newer Inlay (data version ${version}; this one reads up to ` +
        `${this.#migrations.length}) and has not been touched. Update Inlay, or use another data folder.`,
    );
  }

  #isSound(): boolean {
    const inspect = (): boolean => {
      const owner = this.#sqlite.pragma('application_id', { simple: true });
      if (owner !== APPLICATION_ID) return this.#sqlite.pragma('schema_version', { simple: true }) === 0;
      this.#knownVersion();
      return this.#sqlite.pragma('quick_check(1)', { simple: true }) === 'ok';
    };
    try {
      // In one transaction, or another instance's first migration could fall between the questions.
      return this.#sqlite.transaction(inspect).deferred();
    } catch (error) {
      if (/^SQLITE_(CORRUPT|NOTADB)/.test(errorCode(error))) return false;
      throw error;
    }
  }

  #setAside(): void {
    this.close();
    const aside = join(dirname(this.#path), `damaged-${timestamp()}.sqlite`);
    for (const suffix of ['-journal', '']) {
      if (existsSync(this.#path + suffix)) renameSync(this.#path + suffix, aside + suffix);
    }
    this.notices.push(`Inlay's database was damaged. It has been kept as ${aside}, and a new one begun.`);
    this.#sqlite = this.#connect();
  }

  #migrate(): void {
    const version = this.#knownVersion();
    if (version === this.#migrations.length) return;
    if (version > 0) this.#backUp(version);
    this.transaction(() => {
      for (const migration of this.#migrations.slice(this.#knownVersion())) this.#sqlite.exec(migration);
      this.#sqlite.pragma(`application_id = ${APPLICATION_ID}`);
      this.#sqlite.pragma(`user_version = ${this.#migrations.length}`);
    });
  }

  #backUp(version: number): void {
    const backup = join(dirname(this.#path), 'backups', `version-${version}-${timestamp()}.sqlite`);
    const partial = `${backup}.${process.pid}.partial`;
    mkdirSync(dirname(backup), { recursive: true });
    try {
      this.#sqlite.prepare('VACUUM INTO ?').run(partial);
      renameSync(partial, backup);
    } finally {
      rmSync(partial, { force: true });
    }
  }
}
