import type { Subject } from '../api/events.ts';
import type { OperationName } from '../api/operations.ts';
import type { Context } from './context.ts';

/** The arguments by which operations name their subjects. */
export interface Naming {
  readonly id?: number;
  readonly projectId?: number;
  readonly libraryId?: number;
  readonly inBin?: boolean;
}

const LOOKS_ONLY = /^(list|get|open|preview|stop$)/;

/**
 * What an operation reads and acts on, so that its window must be up to date with it. It goes by names, to
 * cover new operations too. What an operation writes needs no entry: the guard sees that for itself.
 */
export function needsOf(name: OperationName, { id, projectId }: Naming, { database }: Context): Subject[] {
  if (LOOKS_ONLY.test(name)) return [];
  const needs: Subject[] = projectId === undefined ? [] : [`project:${projectId}`];
  if (id !== undefined && name.endsWith('Project')) needs.push(`project:${id}`);
  if (id !== undefined && name.endsWith('Library')) needs.push(`library:${id}`);
  if (name.endsWith('Run')) {
    const run = database.get<{ owner: number }>('SELECT project_id AS owner FROM runs WHERE id = ?', id);
    if (run) needs.push(`project:${run.owner}`);
  }
  if (/^export.*(Stock|Inventory)$/.test(name)) needs.push('inventory');
  if (name === 'resolveModuleUpdates') needs.push('modules');
  if (name === 'emptyBin') needs.push('bin');
  return needs;
}

/** What a list brings its window up to date with. A project is shown by `ProjectStore.show`. */
export function shownBy(name: OperationName, { libraryId, inBin }: Naming): Subject | undefined {
  if (name === 'listStock') return 'inventory';
  if (name === 'listModules' && libraryId !== undefined) return `library:${libraryId}`;
  if (name === 'listModuleUpdates') return 'modules';
  return name === 'listProjects' && inBin ? 'bin' : undefined;
}
