import { existsSync, mkdirSync, readdirSync, renameSync, rmSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { ApiError } from '../../api/errors.ts';
import { errorCode } from '../replies.ts';
import { MIGRATIONS } from './migrations.ts';
import { connect, type Connection, type Statement } from './sqlite.ts';

export const DATABASE_NAME = 'inlay.sqlite';
/** "Inly" */
const APPLICATION_ID = 0x496e6c79;

const timestamp = (): string => new Date().toISOString().replace(/[:.]/g, '-');

/** A backup that was interrupted is as large as the database, and of no use. */
function removeAbandonedCopies(folder: string): void {
  for (const name of readdirSync(folder)) {
    const writer = Number(/\.(\d+)\.partial(-journal)?$/.exec(name)?.[1]);
    if (!writer) continue;
    try {
      process.kill(writer, 0);
    } catch (error) {
      if (errorCode(error) === 'ESRCH') rmSync(join(folder, name), { force: true });
    }
  }
}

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
  readonly #statements = new Map<string, Statement>();
  #sqlite: Connection;
  #isOpen = true;
  #isInTransaction = false;

  constructor(folder: string, migrations: readonly string[] = MIGRATIONS) {
    mkdirSync(folder, { recursive: true, mode: 0o700 });
    this.#path = join(folder, DATABASE_NAME);
    this.#migrations = migrations;
    this.#sqlite = connect(this.#path);
    try {
      if (!this.#isSound()) this.#setAside();
      this.#sqlite.exec('PRAGMA synchronous = EXTRA; PRAGMA foreign_keys = ON');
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
    if (this.#isInTransaction) return work();
    let result!: Result;
    const afterwards = this.#atomically('IMMEDIATE', () => {
      // A newer Inlay may have migrated the file since this one opened it.
      this.#knownVersion();
      return this.supervisor(() => void (result = work()));
    });
    afterwards?.();
    return result;
  }

  /** For work that only reads: no other instance can write until it returns, or first awaits. */
  snapshot<Result>(work: () => Result): Result {
    return this.#isInTransaction ? work() : this.#atomically('DEFERRED', work);
  }

  close(): void {
    if (this.#isOpen) this.#sqlite.close();
    this.#isOpen = false;
  }

  #atomically<Result>(locking: 'IMMEDIATE' | 'DEFERRED', work: () => Result): Result {
    this.#sqlite.exec(`BEGIN ${locking}`);
    this.#isInTransaction = true;
    try {
      const result = work();
      this.#sqlite.exec('COMMIT');
      return result;
    } catch (error) {
      try {
        this.#sqlite.exec('ROLLBACK');
      } catch {
        // After some faults, such as a full disk, SQLite has rolled back already.
      }
      throw error;
    } finally {
      this.#isInTransaction = false;
    }
  }

  #pragma(name: string): unknown {
    return Object.values(this.#sqlite.prepare(`PRAGMA ${name}`).get() as object)[0];
  }

  #prepare(sql: string): Statement {
    const statement = this.#statements.get(sql) ?? this.#sqlite.prepare(sql);
    this.#statements.set(sql, statement);
    return statement;
  }

  #knownVersion(): number {
    const version = this.#pragma('user_version') as number;
    if (version <= this.#migrations.length) return version;
    throw new ApiError(
      'storage',
      `${this.#path} was written by a newer Inlay (data version ${version}; this one reads up to ` +
        `${this.#migrations.length}) and has not been touched. Update Inlay, or use another data folder.`,
    );
  }

  #isSound(): boolean {
    const inspect = (): boolean => {
      const owner = this.#pragma('application_id');
      if (owner !== APPLICATION_ID) return this.#pragma('schema_version') === 0;
      this.#knownVersion();
      return this.#pragma('quick_check(1)') === 'ok';
    };
    try {
      // In one transaction, or another instance's first migration could fall between the questions.
      return this.snapshot(inspect);
    } catch (error) {
      if (/^SQLITE_(CORRUPT|NOTADB)/.test(errorCode(error))) return false;
      throw error;
    }
  }

  #setAside(): void {
    this.#sqlite.close();
    const aside = join(dirname(this.#path), `damaged-${timestamp()}.sqlite`);
    for (const suffix of ['-journal', '']) {
      if (existsSync(this.#path + suffix)) renameSync(this.#path + suffix, aside + suffix);
    }
    this.notices.push(`Inlay's database was damaged. It has been kept as ${aside}, and a new one begun.`);
    this.#sqlite = connect(this.#path);
  }

  #migrate(): void {
    const version = this.#knownVersion();
    if (version === this.#migrations.length) return;
    if (version > 0) this.#backUp(version);
    this.transaction(() => {
      for (const migration of this.#migrations.slice(this.#knownVersion())) this.#sqlite.exec(migration);
      this.#sqlite.exec(`PRAGMA application_id = ${APPLICATION_ID}`);
      this.#sqlite.exec(`PRAGMA user_version = ${this.#migrations.length}`);
    });
  }

  #backUp(version: number): void {
    const backup = join(dirname(this.#path), 'backups', `version-${version}-${timestamp()}.sqlite`);
    const partial = `${backup}.${process.pid}.partial`;
    mkdirSync(dirname(backup), { recursive: true });
    removeAbandonedCopies(dirname(backup));
    try {
      this.#sqlite.prepare('VACUUM INTO ?').run(partial);
      renameSync(partial, backup);
    } finally {
      rmSync(partial, { force: true });
    }
  }
}
