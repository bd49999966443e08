import { gzipSync } from 'node:zlib';
import * as z from 'zod';
import { requireValid } from '../../../engine/check/verify.ts';
import type { InputFile } from '../../../engine/formats/files.ts';
import { parseJson } from '../../../engine/formats/json.ts';
import { checkFields, issuesError, refuseNewerFormat } from '../../../engine/model/field-issue.ts';
import * as field from '../../../engine/model/field-types.ts';
import { inFile, InputError } from '../../../engine/model/input-error.ts';
import { jobSchema } from '../../../engine/model/job.ts';
import { layoutSchema } from '../../../engine/model/layout.ts';
import { LIMITS } from '../../../engine/model/limits.ts';
import { packSettingsSchema } from '../../../engine/model/pack-settings.ts';
import { parseJob } from '../../../engine/model/parse.ts';
import { moduleContentSchema } from '../../api/library.ts';
import {
  projectContentSchema,
  projectKindSchema,
  runEndingSchema,
  runSourceSchema,
  tracePointSchema,
} from '../../api/project.ts';
import type { NewProject } from '../store/projects.ts';
import type { RunRecord } from '../store/runs.ts';
import { gunzip } from './disk.ts';
import { measureImported, withMeasured } from './measured.ts';

const PROJECT_FORMAT = 'inlay-project/1';
const LIBRARY_FORMAT = 'inlay-library/1';

const runSchema = z.object({
  /** An index into the file's `runJobs`. */
  job: field.count,
  layout: layoutSchema,
  createdAt: z.int(),
  mode: runSourceSchema,
  settings: packSettingsSchema,
  ending: runEndingSchema,
  seconds: z.number(),
  trace: z.array(tracePointSchema),
});

const projectFileSchema = z
  .object({
    format: z.literal(PROJECT_FORMAT),
    name: field.name,
    kind: projectKindSchema,
    // Ids mean nothing on another machine, so links to libraries stay behind.
    ...projectContentSchema.omit({ runId: true, links: true }).shape,
    /** The index of the run that the layout came from. */
    run: field.count.optional(),
    runJobs: z.array(jobSchema),
    runs: z.array(runSchema),
    sourceDef: z.object({ name: field.name, gzipBase64: z.string() }).optional(),
  })
  .refine(({ runs, runJobs }) => runs.every(({ job }) => job < runJobs.length), 'has a run without its job');

const libraryFileSchema = z.object({
  format: z.literal(LIBRARY_FORMAT),
  name: field.name,
  modules: z.array(moduleContentSchema),
});

/** A project with its runs, the oldest first. `run` indexes the one that its layout came from. */
export interface WholeProject extends NewProject {
  readonly runs: readonly RunRecord[];
  readonly run?: number;
}

export type LibraryFile = Omit<z.infer<typeof libraryFileSchema>, 'format'>;

function decode<Value>(bytes: Uint8Array, format: string, schema: z.ZodType<Value>): Value {
  const input = parseJson(bytes);
  refuseNewerFormat(input, format);
  const { value, issues } = checkFields(schema, input);
  if (value === undefined) throw issuesError(issues, input);
  return value;
}

/** A project file is gzipped JSON, whose checksum catches damage on the way. */
export function encodeProject({ runs, sourceDef, ...project }: WholeProject): Uint8Array {
  const { name, kind, job, settings, layout, keptSheets, run } = project;
  const jobTexts = runs.map((record) => JSON.stringify(record.job));
  const distinct = [...new Set(jobTexts)];
  const file = {
    ...{ format: PROJECT_FORMAT, name, kind, job, settings, layout, keptSheets, run },
    runJobs: distinct.map((text) => JSON.parse(text)),
    runs: runs.map(({ report, layout }, index) => ({
      ...{ ...report, figures: undefined },
      job: distinct.indexOf(jobTexts[index]),
      layout,
    })),
    sourceDef: sourceDef && {
      name: sourceDef.name,
      gzipBase64: Buffer.from(sourceDef.gzip).toString('base64'),
    },
  };
  const bytes = Buffer.from(JSON.stringify(file));
  if (bytes.length > LIMITS.jsonBytes) {
    throw new InputError('The project is too large for one file. Delete some of its runs and try again.');
  }
  return gzipSync(bytes);
}

export function decodeProject(source: InputFile): WholeProject {
  const file = inFile(source.name, () =>
    decode(gunzip(source.bytes, LIMITS.jsonBytes), PROJECT_FORMAT, projectFileSchema),
  );
  const { name, kind, job, settings, layout, keptSheets, run, runJobs, sourceDef } = file;
  // The project's own layout may be an unfinished edit, but a run is shown as valid without another look.
  const runs = file.runs.map(({ job: jobIndex, layout: claimed, ...report }, index) => {
    const job = runJobs[jobIndex];
    const wirelengthWithCells = claimed.logic?.wirelength;
    if (report.mode === 'import') {
      const measured = { ...measureImported(job, claimed), wirelengthWithCells };
      return { job, layout: { ...claimed, figures: measured.figures }, report: { ...report, ...measured } };
    }
    const figures = inFile(`${source.name}: run ${index + 1}`, () => requireValid(parseJob(job), claimed));
    const layout = withMeasured(claimed, figures);
    return { job, layout, report: { ...report, figures: layout.figures, wirelengthWithCells } };
  });
  const stored = sourceDef && { name: sourceDef.name, gzip: Buffer.from(sourceDef.gzipBase64, 'base64') };
  return { name, kind, job, settings, layout, keptSheets, run, runs, sourceDef: stored };
}

export function encodeLibrary(library: LibraryFile): string {
  return `${JSON.stringify({ format: LIBRARY_FORMAT, ...library })}\n`;
}

export function decodeLibrary({ name, bytes }: InputFile): LibraryFile {
  return inFile(name, () => decode(bytes, LIBRARY_FORMAT, libraryFileSchema));
}
