import * as z from 'zod';
import { importOptionsSchema } from '../../engine/formats/import-options.ts';
import type { LogicEstimate } from '../../engine/model/chip/logic-estimate.ts';
import * as field from '../../engine/model/field-types.ts';
import { jobSchema, type Stock } from '../../engine/model/job.ts';
import type { Layout } from '../../engine/model/layout.ts';
import { UNITS } from '../../engine/model/length.ts';
import type { MethodInfo } from '../../engine/model/method-info.ts';
import { paperworkFields, type PagePicture } from '../../engine/model/shop/paperwork.ts';
import { workshopSchema, type Workshop } from '../../engine/model/workshop/workshop.ts';
import { fileIdSchema, type ExportFormat, type ImportPreview, type PreparedFile } from './files.ts';
import { stockContentSchema, type CutRecord, type StockItem } from './inventory.ts';
import { moduleContentSchema, type Library, type Module, type ModuleUpdate } from './library.ts';
import {
  idSchema as id,
  projectContentSchema,
  projectKindSchema as kind,
  runModeSchema,
  type Example,
  type Project,
  type ProjectSummary,
  type Run,
  type RunOutcome,
  type RunSummary,
} from './project.ts';

export interface AppInfo {
  readonly version: string;
  readonly dataFolder: string;
  readonly cores: number;
  readonly methods: readonly MethodInfo[];
  /** To show at the start, such as that a damaged database was set aside. */
  readonly notices: readonly string[];
}

interface Operation<Shape extends z.ZodRawShape, Result> {
  readonly schema: z.ZodObject<Shape, z.core.$strict>;
  /** Never set; it only carries the type. */
  readonly result?: Result;
}

function takes<Shape extends z.ZodRawShape>(shape: Shape): { gives<Result>(): Operation<Shape, Result> } {
  return { gives: () => ({ schema: z.strictObject(shape) }) };
}

const { name } = field;
const ids = z.array(id);
const inBin = z.boolean().optional();
/** `files` are the ids of chosen files that belong together, such as a DEF and its LEFs. */
const source = { files: z.array(fileIdSchema).min(1), options: importOptionsSchema.optional() };
const exportFormat = z.enum([
  ...['json', 'svg', 'csv', 'pdf', 'dxf'],
  ...['def', 'lef', 'pl', 'tcl', 'cfg'],
] as const satisfies ExportFormat[]);

type Noted<Result> = Result & { readonly notes: readonly string[] };

/** Every operation, with its arguments and its result. A change is on the disk before its call returns. */
export const OPERATIONS = {
  appInfo: takes({}).gives<AppInfo>(),
  /** Theme, panel sizes and the like. A browser's own storage would be lost whenever the port changes. */
  getPreferences: takes({}).gives<Record<string, unknown>>(),
  setPreference: takes({ key: name, value: z.json() }).gives<null>(),

  /** The most recently opened first. */
  listProjects: takes({ inBin }).gives<ProjectSummary[]>(),
  /** Without a job, it starts with the defaults of its kind; a cutting project, with the inventory's stock. */
  createProject: takes({
    name,
    kind,
    unit: z.enum(UNITS).optional(),
    job: jobSchema.optional(),
  }).gives<Project>(),
  openProject: takes({ id }).gives<Project>(),
  /** Reads it without moving it up the list of recent projects. */
  getProject: takes({ id }).gives<Project>(),
  /** Stores the fields that are given and keeps the rest. Call it after every edit, and for undo and redo. */
  saveProject: takes({
    id,
    ...projectContentSchema.partial().shape,
    /** The job is sent without its logic, which stays as it is stored. */
    keepsLogic: z.boolean().optional(),
    /** The job is sent without so many of its first and last parts, which stay as they are stored. */
    keepsParts: z.strictObject({ first: field.count, last: field.count }).optional(),
  }).gives<ProjectSummary>(),
  renameProject: takes({ id, name }).gives<ProjectSummary>(),
  /** With its runs and its source DEF. The copy takes `content`, if given, in place of the stored content. */
  duplicateProject: takes({
    id,
    name: name.optional(),
    content: projectContentSchema.optional(),
  }).gives<Project>(),
  /** Moves it to the bin, where it stays until it is restored or the bin is emptied. */
  deleteProject: takes({ id }).gives<null>(),
  restoreProject: takes({ id }).gives<ProjectSummary>(),
  /** Removes deleted projects, libraries and modules for good. */
  emptyBin: takes({}).gives<null>(),
  listExamples: takes({}).gives<Example[]>(),
  /** Makes a new project of an example. */
  openExample: takes({ id: name }).gives<Project>(),

  /**
   * Packs the stored job with the stored settings, and resolves when the run is over and kept.
   * Meanwhile `progress` and `layout` events arrive. `time` overrides the settings' budget for this run.
   */
  pack: takes({
    projectId: id,
    mode: runModeSchema.optional(),
    time: z.number().positive().optional(),
  }).gives<RunOutcome>(),
  /**
   * Packs another job than the stored one, with the stored settings, and keeps nothing. `time` applies unless
   * they have an effort. `stop` ends it too.
   */
  packTrial: takes({
    projectId: id,
    job: jobSchema,
    keepsLogic: z.boolean().optional(),
    time: z.number().positive(),
  }).gives<Layout>(),
  /** How the standard cells would lie in the stored layout. None without logic, or while a macro is unplaced. */
  estimateLogic: takes({ projectId: id }).gives<LogicEstimate | null>(),
  /** Makes the pending `pack` resolve with its best layout so far. */
  stop: takes({ projectId: id }).gives<null>(),
  /** The newest first. Ask again after saving a job, for `outOfDate`. */
  listRuns: takes({ projectId: id }).gives<RunSummary[]>(),
  getRun: takes({ id }).gives<Run>(),
  /** Makes the run's layout, job and settings the project's again. */
  restoreRun: takes({ id }).gives<Project>(),
  deleteRun: takes({ id }).gives<null>(),

  /** Changes nothing. Call it again whenever the user changes an option; for stock, set `listKind`. */
  previewImport: takes(source).gives<ImportPreview>(),
  /** Keeps a choice of columns for the next list with these titles; an empty choice forgets it. */
  rememberColumns: takes({
    kind: importOptionsSchema.shape.listKind.unwrap(),
    header: z.array(z.string()),
    columns: importOptionsSchema.shape.columns,
  }).gives<null>(),
  /** Makes a new project of a project file, a job, parts lists or chip files. */
  importProject: takes({ ...source, name: name.optional(), kind: kind.optional() }).gives<
    Noted<{ project: Project }>
  >(),
  /** Adds the files' parts to a project, in its unit. An empty project takes their goal, nets and unit too. */
  importParts: takes({ ...source, projectId: id }).gives<Noted<{ project: Project }>>(),
  /** The present layout. An invalid one fails as `unconfirmed` unless `confirmInvalid` is set. */
  exportLayout: takes({
    projectId: id,
    format: exportFormat,
    ...paperworkFields,
    confirmInvalid: z.boolean().optional(),
  }).gives<PreparedFile>(),
  /** The pages of its PDF as pictures, to show and print. */
  exportPages: takes({ projectId: id, ...paperworkFields, confirmInvalid: z.boolean().optional() }).gives<
    PagePicture[]
  >(),
  /** The job as JSON, for the command line. */
  exportJob: takes({ projectId: id }).gives<PreparedFile>(),
  /** One file with the job, the layout, the runs and the source DEF. */
  exportProject: takes({ projectId: id }).gives<PreparedFile>(),

  listLibraries: takes({ inBin }).gives<Library[]>(),
  createLibrary: takes({ name }).gives<Library>(),
  renameLibrary: takes({ id, name }).gives<Library>(),
  duplicateLibrary: takes({ id }).gives<Library>(),
  deleteLibrary: takes({ id }).gives<null>(),
  restoreLibrary: takes({ id }).gives<Library>(),
  /** From a library file, LEFs, a parts list or a job; into a new library, or updating one's modules by name. */
  importLibrary: takes({ ...source, libraryId: id.optional() }).gives<Noted<{ library: Library }>>(),
  exportLibrary: takes({ id }).gives<PreparedFile>(),
  /** By name. Every word of `search` must occur in the name, a tag or the material. */
  listModules: takes({
    libraryId: id.optional(),
    search: field.label.optional(),
    tag: name.optional(),
  }).gives<Module[]>(),
  /** A name that is taken gets a number. */
  addModules: takes({ libraryId: id, modules: z.array(moduleContentSchema) }).gives<Module[]>(),
  /** Also renames and tags. No project changes; those that use the module offer the update. */
  updateModule: takes({ id, ...moduleContentSchema.shape }).gives<Module>(),
  duplicateModule: takes({ id }).gives<Module>(),
  deleteModules: takes({ ids }).gives<null>(),
  restoreModules: takes({ ids }).gives<null>(),
  /** In the project's unit. A module that the project already has gains the quantity. */
  addModulesToProject: takes({
    projectId: id,
    modules: z.array(z.strictObject({ id, quantity: field.positiveCount })),
    /** An assembly is the modules of one library that name it. */
    assemblies: z.array(z.strictObject({ libraryId: id, name, quantity: field.positiveCount })).optional(),
  }).gives<Project>(),
  listModuleUpdates: takes({ projectId: id }).gives<ModuleUpdate[]>(),
  /** Takes or declines the updates of these modules; either way they are not offered again. */
  resolveModuleUpdates: takes({ projectId: id, moduleIds: ids, accept: z.boolean() }).gives<Project>(),

  /** The catalogue of materials and bands, and what a new cutting project starts with. */
  getWorkshop: takes({}).gives<Workshop>(),
  /** Stores the fields that are given and keeps the rest. Null for the defaults brings the usual ones back. */
  saveWorkshop: takes({
    ...workshopSchema.partial().shape,
    defaults: workshopSchema.shape.defaults.nullable(),
  }).gives<Workshop>(),

  /** Offcuts first. */
  listStock: takes({}).gives<StockItem[]>(),
  /** Adds an item, or with `id` replaces one. */
  saveStock: takes({ id: id.optional(), item: stockContentSchema }).gives<StockItem>(),
  deleteStock: takes({ ids }).gives<null>(),
  /** Adds a stock list to the inventory; an item of the same name is replaced. */
  importStock: takes(source).gives<Noted<{ items: StockItem[] }>>(),
  /** What is on the shelf, offcuts first, ready to be the `stock` of a goal in this unit. */
  availableStock: takes({ unit: z.enum(UNITS) }).gives<Stock[]>(),
  /** Deducts the present plan's sheets and bars and adds its offcuts, in one transaction. */
  markAsCut: takes({ projectId: id }).gives<CutRecord>(),
  /** The newest first. */
  listCuts: takes({ projectId: id.optional() }).gives<CutRecord[]>(),
  /** Refused if one of the offcuts has since been cut up. */
  undoCut: takes({ id }).gives<null>(),
};

export type OperationName = keyof typeof OPERATIONS;
export type ArgumentsOf<Name extends OperationName> = z.input<(typeof OPERATIONS)[Name]['schema']>;
export type CheckedArgumentsOf<Name extends OperationName> = z.output<(typeof OPERATIONS)[Name]['schema']>;
export type ResultOf<Name extends OperationName> = Exclude<(typeof OPERATIONS)[Name]['result'], undefined>;
