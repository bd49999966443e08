import { JOB_FORMAT, type Goal, type Job, type Part, type Stock } from '../../engine/model/job.ts';
import type { Layout } from '../../engine/model/layout.ts';
import type { Unit } from '../../engine/model/length.ts';
import { catalogueIn, partsAsCatalogued } from '../../engine/model/workshop/catalogue.ts';
import {
  needsOf,
  stockInUse,
  withStandardStock,
  withSupplies,
} from '../../engine/model/workshop/job-supplies.ts';
import { defaultsIn, type Workshop } from '../../engine/model/workshop/workshop.ts';
import type { ProjectKind } from '../api/project.ts';

const UNIT_OF_KIND = { chip: 'um', cutting: 'mm', general: 'mm' } as const;

/** Left open, the smallest die is often a needle. */
const CHIP_ASPECT = 2;

export function blankJob(kind: ProjectKind, unit: Unit = UNIT_OF_KIND[kind]): Job {
  return {
    format: JOB_FORMAT,
    unit,
    goal: { kind: 'area', ...(kind === 'chip' && { maxAspect: CHIP_ASPECT }) },
    parts: [],
  };
}

/** The job with more parts, as the catalogue knows them, and with its stock and prices for them. */
export function withCataloguedParts(
  job: Job,
  parts: readonly Part[],
  workshop: Workshop,
  layout?: Layout | null,
): Job {
  if (job.goal.kind !== 'sheets') return { ...job, parts: [...job.parts, ...parts] };
  const catalogue = catalogueIn(job.unit, workshop);
  const added = partsAsCatalogued(parts, catalogue);
  const supplied = withSupplies(
    { ...job, parts: [...job.parts, ...added] },
    added,
    catalogue,
    stockInUse(layout),
  );
  return withStandardStock(supplied, needsOf(added));
}

/**
 * Sets a job up for the saw, with the workshop's defaults. Its stock is what is on the shelf, then the
 * catalogue's, and for what is still unserved the usual sheet or bar.
 */
export function forTheSaw({ parts, ...job }: Job, shelved: readonly Stock[], workshop: Workshop): Job {
  const goal: Goal = { kind: 'sheets', stock: [...shelved] };
  const empty = { ...defaultsIn(job.unit, workshop.defaults), ...job, goal, parts: [] };
  return parts.length > 0 ? withCataloguedParts(empty, parts, workshop) : withStandardStock(empty, [{}]);
}

/** The kind of project that a job most likely belongs in. */
export function kindOf(job: Job, family: string): ProjectKind {
  if (job.goal.kind === 'sheets') return 'cutting';
  if (
    family === 'chip' ||
    job.nets?.length ||
    job.parts.some(({ area }) => area) ||
    job.unit === 'um' ||
    job.unit === 'nm'
  )
    return 'chip';
  return family === 'parts-list' && job.unit !== 'none' ? 'cutting' : 'general';
}
