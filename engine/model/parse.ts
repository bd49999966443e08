import * as z from 'zod';
import { checkFields, issuesError, refuseNewerFormat, type FieldIssue } from './field-issue.ts';
import { ruleIssues } from './job-rules.ts';
import { JOB_FORMAT, jobSchema, partCount, type Job } from './job.ts';
import { LAYOUT_FORMAT, layoutSchema, type Layout } from './layout.ts';

const NO_PARTS: FieldIssue = { path: ['parts'], message: 'there is nothing to pack' };

/** From this many parts on, compiling the schema takes less time than it saves. */
const MIN_PARTS_COMPILED = 2000;
let compiledJobSchema: typeof jobSchema | undefined;

function schemaFor(input: unknown): typeof jobSchema {
  const parts = typeof input === 'object' && input !== null && 'parts' in input ? input.parts : undefined;
  const isLarge = Array.isArray(parts) && parts.length >= MIN_PARTS_COMPILED;
  return isLarge && !z.config().jitless ? (compiledJobSchema ??= z.compile(jobSchema)) : jobSchema;
}

function inspectJob(input: unknown): { job?: Job; issues: FieldIssue[] } {
  const { value: job, issues } = checkFields(schemaFor(input), input);
  return { job, issues: job ? [...ruleIssues(job)] : issues };
}

/** Everything that keeps a job from being packed. */
export function jobIssues(input: unknown): FieldIssue[] {
  const { job, issues } = inspectJob(input);
  return job && partCount(job) === 0 ? [NO_PARTS, ...issues] : issues;
}

/** A job without parts, such as an empty die, is well formed, but cannot be packed. */
export function requireParts(job: Job): void {
  if (partCount(job) === 0) throw issuesError([NO_PARTS], job);
}

/** Returns a well-formed job, or throws an `InputError` that names the fields at fault. */
export function parseJob(input: unknown): Job {
  refuseNewerFormat(input, JOB_FORMAT);
  const { job, issues } = inspectJob(input);
  if (!job || issues.length > 0) throw issuesError(issues, input);
  return job;
}

/** Checks a layout's form only; `verify` judges it against its job. */
export function parseLayout(input: unknown): Layout {
  refuseNewerFormat(input, LAYOUT_FORMAT);
  const { value: layout, issues } = checkFields(layoutSchema, input);
  if (!layout) throw issuesError(issues, input);
  return layout;
}
