import type { ImportOptions } from '../../electron/api/index.ts';
import type { ListAnswer } from '../../engine/model/import-preview.ts';

/** The change that an answer makes to the options. A column has one role, so it gives up any that it had. */
export function answered(
  options: ImportOptions,
  { columns, skipLines, ...others }: ListAnswer,
): ImportOptions {
  const taken = new Set<unknown>(Object.values(columns ?? {}).filter((column) => column !== null));
  const kept = Object.entries(options.columns ?? {}).map(([role, column]) => [
    role,
    taken.has(column) ? null : column,
  ]);
  return {
    ...others,
    ...(columns && { columns: { ...Object.fromEntries(kept), ...columns } }),
    ...(skipLines && { skipLines: [...(options.skipLines ?? []), ...skipLines] }),
  };
}
