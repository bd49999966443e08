import BetterSqlite from 'better-sqlite3';
import { ApiError } from '../../api/errors.ts';
import { errorCode } from '../replies.ts';

export interface Statement {
  all(...values: unknown[]): unknown[];
  get(...values: unknown[]): unknown;
  run(...values: unknown[]): { readonly lastInsertRowid: number | bigint };
}

/** What better-sqlite3 and Node's own SQLite have in common. */
export interface Connection {
  prepare(sql: string): Statement;
  exec(sql: string): unknown;
  close(): unknown;
}

const BUSY_TIMEOUT_MS = 10_000;

function connectThroughNode(path: string, cause: Error): Connection {
  const sqlite = process.getBuiltinModule('node:sqlite') as typeof import('node:sqlite') | undefined;
  if (!sqlite) {
    throw new ApiError(
      'storage',
      `SQLite cannot be loaded on this system (${cause.message.split('\n')[0]}). ` +
        'Run Inlay on Node.js 22.13 or later, which has an SQLite of its own.',
    );
  }
  return new sqlite.DatabaseSync(path) as Connection;
}

/** better-sqlite3's binary needs glibc 2.34. Where it does not load, as on RHEL 8, Node's SQLite takes over. */
export function connect(path: string): Connection {
  let connection: Connection;
  try {
    connection = new BetterSqlite(path);
  } catch (error) {
    if (!['ERR_DLOPEN_FAILED', 'MODULE_NOT_FOUND'].includes(errorCode(error))) throw error;
    connection = connectThroughNode(path, error as Error);
  }
  connection.exec(`PRAGMA busy_timeout = ${BUSY_TIMEOUT_MS}`);
  return connection;
}
