import { gzipSync } from 'node:zlib';
import { contentExtensionOf, extensionOf, stemOf } from '../../../engine/formats/file-names.ts';
import { familyOf, importFiles } from '../../../engine/formats/import-files.ts';
import type { ImportOptions } from '../../../engine/formats/import-options.ts';
import { checkFields, issuesError } from '../../../engine/model/field-issue.ts';
import { InputError } from '../../../engine/model/input-error.ts';
import { jobSchema, type Job } from '../../../engine/model/job.ts';
import type { Layout } from '../../../engine/model/layout.ts';
import { LIBRARY_EXTENSION, PROJECT_EXTENSION, type ImportPreview } from '../../api/files.ts';
import type { ShelvedFile } from '../shelf.ts';
import type { StoredDef } from '../store/projects.ts';
import { readChosen } from './disk.ts';
import { decodeLibrary, decodeProject, type LibraryFile, type WholeProject } from './own-files.ts';

export interface ImportInput {
  readonly files: readonly ShelvedFile[];
  readonly options: ImportOptions;
}

export interface ImportedJob {
  readonly family: 'job' | 'parts-list' | 'chip';
  readonly name: string;
  readonly job: Job;
  readonly notes: readonly string[];
  readonly sourceDef?: StoredDef;
  readonly placement?: Layout;
}

export type ImportResult =
  | ImportedJob
  | { readonly family: 'project'; readonly name: string; readonly project: WholeProject }
  | ({ readonly family: 'library' } & LibraryFile);

export function familyOfFile(name: string): ImportPreview['family'] {
  const extension = extensionOf(name);
  if (extension === PROJECT_EXTENSION) return 'project';
  return extension === LIBRARY_EXTENSION ? 'library' : familyOf(name);
}

/** A DEF speaks for the LEFs that come with it. */
export function titleOf(files: readonly ShelvedFile[]): string {
  return stemOf((files.find(({ name }) => contentExtensionOf(name) === 'def') ?? files[0]).name);
}

export async function importChosen({ files, options }: ImportInput): Promise<ImportResult> {
  const families = files.map(({ name }) => familyOfFile(name));
  const loner = families.findIndex((family) => family === 'project' || family === 'library');
  if (loner >= 0 && files.length > 1) throw new InputError(`${files[loner].name}: must be opened by itself`);
  const [family] = families;
  if (family === 'project') {
    const project = decodeProject(readChosen(files[0]));
    return { family, name: project.name, project };
  }
  if (family === 'library') return { family, ...decodeLibrary(readChosen(files[0])) };

  const { job: draft, notes, sourceDef, placement } = await importFiles(files.map(readChosen), options);
  // A job that failed these checks could never be saved again after an edit.
  const { value: job, issues } = checkFields(jobSchema, draft);
  if (!job) throw new InputError(`${files[0].name}: ${issuesError(issues, draft).message}`);
  return {
    ...{ family, name: job.name || titleOf(files), job, notes, placement },
    sourceDef: sourceDef && { name: sourceDef.name, gzip: gzipSync(sourceDef.bytes, { level: 1 }) },
  };
}
