import * as z from 'zod';
import type { ImportOptions } from '../../engine/formats/import-options.ts';
import type { ImportPreview as PartsListPreview } from '../../engine/model/import-preview.ts';
import type { Job } from '../../engine/model/job.ts';
import { LIMITS } from '../../engine/model/limits.ts';
import { ApiError } from './errors.ts';
import type { ProjectKind } from './project.ts';

export type { ExportFormat } from '../../engine/formats/export-layout.ts';

export type { ImportOptions, PartsListPreview };

export const PROJECT_EXTENSION = 'inlay';
export const LIBRARY_EXTENSION = 'inlay-library';

const LISTS = ['csv', 'tsv', 'txt', 'xlsx', 'xlsm', 'xls', 'ods'];
const CHIPS = [
  'lef',
  'tlef',
  'def',
  'v',
  'vg',
  'gv',
  'sv',
  'blocks',
  'nets',
  'pl',
  'aux',
  'nodes',
  'scl',
  'wts',
  'gz',
];
const JOBS = ['json', ...LISTS, ...CHIPS];

/** What the file dialog offers for each purpose. */
export const FILE_FILTERS = {
  import: {
    name: 'Projects, parts lists and chip files',
    extensions: [PROJECT_EXTENSION, LIBRARY_EXTENSION, ...JOBS],
  },
  project: { name: 'Inlay projects', extensions: [PROJECT_EXTENSION] },
  library: { name: 'Libraries, parts lists and LEF files', extensions: [LIBRARY_EXTENSION, ...JOBS] },
  stock: { name: 'Stock lists', extensions: LISTS },
};

export const filePurposeSchema = z.enum(['import', 'project', 'library', 'stock']);
export type FilePurpose = z.infer<typeof filePurposeSchema>;

export const fileIdSchema = z.uuid();

/** A file that the user chose or dropped. The screen never sees a path, and no operation takes one. */
export interface ChosenFile {
  readonly id: string;
  readonly name: string;
  readonly size: number;
}

export function refuseOversize(name: string, size: number): void {
  if (size <= LIMITS.fileBytes) return;
  throw new ApiError('input', `${name}: is over the limit of ${LIMITS.fileBytes / 2 ** 20} MB`);
}

/** An export that is ready, for `client.saveFile`. */
export interface PreparedFile {
  readonly id: string;
  /** The name to suggest. */
  readonly name: string;
}

export interface ImportPreview {
  /** A `library` goes to `importLibrary`; everything else to `importProject`. */
  readonly family: 'project' | 'library' | 'job' | 'parts-list' | 'chip';
  /** What a new project would be called, and be. */
  readonly name: string;
  readonly kind: ProjectKind;
  /** What importing with these options gives. Missing for a project or a library, and when there is a `problem`. */
  readonly job?: Job;
  /** Whatever was skipped, renamed or assumed. */
  readonly notes: readonly string[];
  /** Why importing with these options would be refused. */
  readonly problem?: string;
  /** The rows, columns and open questions of a parts list (the first, if there are several). */
  readonly table?: PartsListPreview;
  /** The `columns` that `rememberColumns` was given for a list with these titles. They are offered, not applied. */
  readonly rememberedColumns?: ImportOptions['columns'];
}
