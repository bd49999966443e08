import * as z from 'zod';
import * as field from '../../engine/model/field-types.ts';
import { jobSchema, type Job } from '../../engine/model/job.ts';
import { layoutSchema, type Figures, type Layout } from '../../engine/model/layout.ts';
import type { Unit } from '../../engine/model/length.ts';
import { packSettingsSchema, type PackSettings } from '../../engine/model/pack-settings.ts';

/** Ids are never reused. Times throughout the API are milliseconds since 1970. */
export const idSchema = z.int().min(1);

export const PROJECT_KINDS = ['chip', 'cutting', 'general'] as const;
export const projectKindSchema = z.enum(PROJECT_KINDS);
export type ProjectKind = z.infer<typeof projectKindSchema>;

/** Everything in a project that an edit can change, and so everything that undo has to put back. */
export const projectContentSchema = z.strictObject({
  /** A draft: its fields are well formed, but it may have no parts or break the rules of `jobIssues`. */
  job: jobSchema,
  settings: packSettingsSchema,
  /** What is on the canvas. Edits to it or to the job can make it invalid; `verify` tells. */
  layout: layoutSchema.nullable(),
  /** For the goal `sheets`: the indexes of the layout's sheets that packing leaves as they are, and puts first. */
  keptSheets: z.array(field.count),
  /** The run that `layout` came from, hand edits aside. */
  runId: idSchema.nullable(),
  /** Which parts, by name, were taken from which revision of a library's module. */
  links: z.array(z.strictObject({ part: field.name, moduleId: idSchema, revision: field.count })),
});

export type ProjectContent = z.infer<typeof projectContentSchema>;

export interface ProjectSummary {
  readonly id: number;
  readonly name: string;
  readonly kind: ProjectKind;
  /** Quantities included. */
  readonly partCount: number;
  readonly createdAt: number;
  readonly changedAt: number;
  readonly openedAt: number;
  /** Set while the project is in the bin. */
  readonly deletedAt: number | null;
}

export interface Project extends ProjectSummary, ProjectContent {
  /** The DEF that the job came from. A DEF export writes it back with only the placements changed. */
  readonly sourceDefName: string | null;
}

export interface Example {
  readonly id: string;
  readonly name: string;
  readonly kind: ProjectKind;
  readonly partCount: number;
  readonly unit: Unit;
}

/**
 * `pack` starts afresh, `improve` starts from the present layout, `compact` only slides its parts together,
 * and `legalize` moves them as little as makes them legal. `update` keeps what can stay of a plan whose job has
 * changed, and places the rest.
 */
export const runModeSchema = z.enum(['pack', 'improve', 'update', 'compact', 'legalize']);
export type RunMode = z.infer<typeof runModeSchema>;

/** `import` is the placement that a design came with. */
export const runSourceSchema = z.enum([...runModeSchema.options, 'import']);

/** `failed`: the engine died, and the run holds the best layout that it had sent. */
export const runEndingSchema = z.enum(['time', 'effort', 'cancelled', 'complete', 'failed']);
export type RunEnding = z.infer<typeof runEndingSchema>;

/** One improvement during a run. */
export const tracePointSchema = z.object({
  seconds: z.number(),
  fill: z.number(),
  wirelength: z.number().optional(),
  cost: z.number().optional(),
});
export type TracePoint = z.infer<typeof tracePointSchema>;

export interface RunSummary {
  readonly id: number;
  readonly projectId: number;
  /** Counts from 1 within the project. */
  readonly number: number;
  readonly createdAt: number;
  readonly mode: z.infer<typeof runSourceSchema>;
  readonly settings: PackSettings;
  readonly ending: RunEnding;
  readonly seconds: number;
  /** `fillBound` is the line to plot the trace against. */
  readonly figures: Figures;
  /** The estimate, for a job with logic. The trace's wirelength is this one too. */
  readonly wirelengthWithCells?: number;
  /** Only an imported placement can have any. */
  readonly faults?: number;
  /** They come only from the gaps that the import chose. */
  readonly lacksDefaultGaps?: boolean;
  readonly trace: readonly TracePoint[];
  /** The project's job has changed since. */
  readonly outOfDate: boolean;
}

export interface Run extends RunSummary {
  /** The job that it was made for; draw the layout with this one. */
  readonly job: Job;
  readonly layout: Layout;
}

export interface RunOutcome {
  /** With the run's layout as its present one, unless the job was edited meanwhile. */
  readonly project: Project;
  readonly run: RunSummary;
  /** Another window has changed the project meanwhile. The run is kept, but this window is still behind. */
  readonly overtaken?: true;
  /** Why the run ended as `failed`, fit to show. */
  readonly failure?: string;
}
