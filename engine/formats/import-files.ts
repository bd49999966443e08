import { InputError } from '../model/input-error.ts';
import { BOOKSHELF_EXTENSIONS, contentExtensionOf, extensionOf, VERILOG_EXTENSIONS } from './file-names.ts';
import type { Imported, InputFile } from './files.ts';
import type { ImportOptions } from './import-options.ts';
import { readJobFile } from './json.ts';

export type Importer = (files: readonly InputFile[], options: ImportOptions) => Imported | Promise<Imported>;

export const IMPORT_EXTENSIONS = {
  job: ['json'],
  'parts-list': ['csv', 'tsv', 'txt', 'xlsx', 'xlsm', 'xls', 'ods'],
  chip: ['lef', 'tlef', 'def', ...VERILOG_EXTENSIONS, ...BOOKSHELF_EXTENSIONS],
} as const satisfies Record<string, readonly string[]>;

const ADVICE: [extensions: RegExp, advice: string][] = [
  [/^(?:xlsb|numbers)$/, '; save this one as .xlsx or .csv'],
  [/^(?:gz|bz2|xz|zst|zip)$/, '; unpack this one first'],
];

export type ImportFamily = keyof typeof IMPORT_EXTENSIONS;

export { extensionOf };

export function familyOf(fileName: string): ImportFamily {
  if (IMPORT_EXTENSIONS.chip.some((extension) => extension === contentExtensionOf(fileName))) return 'chip';
  const families: [string, readonly string[]][] = Object.entries(IMPORT_EXTENSIONS);
  const found = families.find(([, extensions]) => extensions.includes(extensionOf(fileName)));
  if (found) return found[0] as ImportFamily;
  const known = families.flatMap(([, extensions]) => extensions).join(', .');
  const advice = ADVICE.find(([extensions]) => extensions.test(extensionOf(fileName)))?.[1] ?? '';
  throw new InputError(`${fileName}: Inlay reads .${known} files${advice}`);
}

/** Reads files that belong together, such as a DEF with its LEFs, into one job. */
export async function importFiles(
  files: readonly InputFile[],
  options: ImportOptions = {},
): Promise<Imported> {
  if (files.length === 0) throw new InputError('there is no file to import');
  const family = familyOf(files[0].name);
  const stranger = files.slice(1).find(({ name }) => family === 'job' || familyOf(name) !== family);
  if (stranger) throw new InputError(`${stranger.name}: cannot be imported together with ${files[0].name}`);
  if (family === 'job') return { job: readJobFile(files[0]), notes: [] };
  const reader = await (family === 'chip' ? import('./chip/import.ts') : import('./parts-list/import.ts'));
  return reader.importFamily(files, options);
}
