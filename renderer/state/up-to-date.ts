import { ApiError } from '../../electron/api/index.ts';

export function isConflict(error: unknown): boolean {
  return error instanceof ApiError && error.kind === 'conflict';
}

/** For a write that merges itself with what is shown: if this window is behind, it catches up and tries again. */
export async function upToDate(refresh: () => Promise<void>, write: () => Promise<void>): Promise<void> {
  try {
    await write();
  } catch (error) {
    if (!isConflict(error)) throw error;
    await refresh();
    await write();
  }
}
