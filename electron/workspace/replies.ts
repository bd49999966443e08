import { basename, dirname } from 'node:path';
import { InputError } from '../../engine/model/input-error.ts';
import { ApiError, type Reply } from '../api/errors.ts';

const STORAGE_CAUSES: readonly (readonly [RegExp, string])[] = [
  [/^(SQLITE_FULL|ENOSPC|EDQUOT|EFBIG)/, 'the disk is full. Free some space and try again'],
  [
    /^(SQLITE_READONLY|SQLITE_CANTOPEN|SQLITE_PERM|EROFS|EACCES|EPERM)/,
    'it is read-only, or not yours to change',
  ],
  [/^(SQLITE_BUSY|SQLITE_LOCKED|EBUSY)/, 'another program is holding it. Try again in a moment'],
  [/^(SQLITE_CORRUPT|SQLITE_NOTADB)/, 'the database is damaged. Start Inlay again to have it set aside'],
  [/^(SQLITE_IOERR|EIO)/, 'the disk reported an error; it may be full or disconnected'],
  [/^(ENOTDIR|EEXIST|EISDIR|ENOENT)/, 'there is no such folder, or something else has that name'],
];

/** Node's SQLite gives numbers where better-sqlite3 gives these names. */
const SQLITE_CODES: Record<number, string> = {
  ...{ 3: 'PERM', 5: 'BUSY', 6: 'LOCKED', 8: 'READONLY', 10: 'IOERR' },
  ...{ 11: 'CORRUPT', 13: 'FULL', 14: 'CANTOPEN', 26: 'NOTADB' },
};

export function errorCode(error: unknown): string {
  if (error instanceof Error && 'errcode' in error)
    return `SQLITE_${SQLITE_CODES[Number(error.errcode) & 0xff] ?? 'ERROR'}`;
  return error instanceof Error && 'code' in error ? String(error.code) : '';
}

/** Puts any error into the user's words. `place` is where the failed work was writing. */
export function toApiError(error: unknown, place: string): ApiError {
  if (error instanceof ApiError) return error;
  if (error instanceof InputError) return new ApiError('input', error.message);
  const cause = STORAGE_CAUSES.find(([codes]) => codes.test(errorCode(error)))?.[1];
  if (cause) return new ApiError('storage', `Inlay cannot write to ${place}: ${cause}. Nothing was changed.`);
  console.error(error);
  return new ApiError('internal', `A fault in Inlay: ${error instanceof Error ? error.message : error}`);
}

/** Windows refuses to rename over a file that a program has open, with the code for a lack of permission. */
export function toSaveError(error: unknown, path: string, platform: string = process.platform): ApiError {
  const isRename = error instanceof Error && 'syscall' in error && error.syscall === 'rename';
  if (platform !== 'win32' || !isRename || !/^(EPERM|EACCES|EBUSY)/.test(errorCode(error)))
    return toApiError(error, dirname(path));
  return new ApiError(
    'storage',
    `${basename(path)} is open in another program, or read-only. Close it there, or choose another name.`,
  );
}

export async function replyTo<Value>(
  work: () => Value | Promise<Value>,
  place: string,
): Promise<Reply<Value>> {
  try {
    return { value: await work() };
  } catch (error) {
    return toApiError(error, place).toReply();
  }
}

/** For a row looked up by an id that the screen may have held for too long. */
export function existing<Row>(row: Row | undefined, what: string): Row {
  if (row === undefined) throw new InputError(`That ${what} no longer exists.`);
  return row;
}
