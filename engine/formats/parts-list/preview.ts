import type { ImportPreview } from '../../model/import-preview.ts';
import type { InputFile } from '../files.ts';
import type { PartsListOptions } from './options.ts';
import { readList } from './read-list.ts';
import { readTables } from './read-tables.ts';
import { findSources } from './sources.ts';
import { chooseTable, unreadWorksheetNotes } from './worksheets.ts';

/** What importing a list would give. It throws only for a file that cannot be read at all. */
export async function previewPartsList(
  file: InputFile,
  options: PartsListOptions = {},
): Promise<ImportPreview> {
  const tables = await readTables(file, options.encoding);
  const table = chooseTable(tables, file.name, options.listKind ?? 'parts', options.worksheet);
  const list = readList(table, options);
  return {
    ...list,
    fileName: file.name,
    worksheets: tables.flatMap(({ worksheet }) => worksheet ?? []),
    notes: [...list.notes, ...unreadWorksheetNotes(tables, [table])],
  };
}

/** Of several lists, previews the one that the choices of columns and lines are for: the first list of parts. */
export async function previewMainList(
  files: readonly InputFile[],
  options: PartsListOptions,
): Promise<ImportPreview> {
  const sources = files.length > 1 && !options.listKind ? await findSources(files, options) : [];
  const main = sources.find((source) => source.options.listKind === 'parts');
  return previewPartsList(main?.file ?? files[0], options);
}
