import { faultAt, repeatedNames, type Issues, type Path } from './constraints/constraint.ts';
import { guillotine } from './constraints/guillotine.ts';
import { CONSTRAINTS } from './constraints/index.ts';
import { softPartIssues } from './constraints/soft.ts';
import { contradictions } from './contradictions.ts';
import { partCount, quantityOf, type Job, type Part } from './job.ts';
import { LIMITS } from './limits.ts';
import { outlineFault, rectsFault } from './outline-faults.ts';

export function* partIssues(part: Part, path: Path = []): Issues {
  const { width, height, outline, rects, area, length, oversize } = part;
  const forms = [width ?? height, outline, rects, area, length].filter((form) => form !== undefined);
  if (forms.length > 1)
    yield { path, message: 'takes only one of width and height, outline, rects, area, or length' };
  else if (outline) yield* faultAt([...path, 'outline'], outlineFault(outline));
  else if (rects) yield* faultAt([...path, 'rects'], rectsFault(rects));
  else if (area === undefined && length === undefined) {
    if (!width) yield { path: [...path, 'width'], message: 'is missing' };
    if (!height) yield { path: [...path, 'height'], message: 'is missing' };
  }
  if (part.fixed || part.aspect) yield* softPartIssues(part, path);
  if (oversize) {
    const at = [...path, 'oversize'];
    const isEaten = [width, height, length].some((side = 0) => side > 0 && side <= oversize);
    yield* faultAt(at, isEaten && 'leaves nothing of the size as sawn');
    yield* faultAt(at, (outline ?? rects) && 'is for rectangles and lengths only');
  }
  if (part.fixed && quantityOf(part) !== 1)
    yield { path: [...path, 'quantity'], message: 'must be 1 for a fixed part' };
}

function* stockIssues({ goal }: Job): Issues {
  if (goal.kind !== 'sheets') return;
  yield* faultAt(['goal', 'stock'], goal.stock.length === 0 && 'needs at least one sheet size');
  yield* repeatedNames(goal.stock, ['goal', 'stock']);
}

/** Constraints that have no meaning together are refused here, so that no search has to ignore one. */
function* clashIssues(job: Job): Issues {
  const rival = job.goal.kind === 'sheets' ? 'the goal "sheets"' : job.guillotine && guillotine.words;
  if (!rival) return;
  for (const constraint of CONSTRAINTS) {
    const path = constraint.clashesWithCutting && constraint.askedAt(job);
    if (path) yield { path, message: `cannot be combined with ${rival}` };
  }
}

/** For a caller that never changes a part in place: what earlier checks found in order, which need not be checked again. */
export class RuleMemory {
  readonly sound = new WeakSet<Part>();
  /** The last list in which no name was used twice. */
  named: readonly Part[] = [];
}

function* nameIssues({ parts }: Job, memory?: RuleMemory): Issues {
  const named = memory?.named ?? [];
  const isKnown = parts.every((part, index) => part === named[index] || part.name === named[index]?.name);
  const issues = isKnown ? [] : [...repeatedNames(parts, ['parts'])];
  if (memory && issues.length === 0) memory.named = parts;
  yield* issues;
}

function* formIssues(job: Job, memory?: RuleMemory): Issues {
  const count = partCount(job);
  yield* faultAt(['parts'], count > LIMITS.parts && `${count} parts are over the limit of ${LIMITS.parts}`);
  yield* nameIssues(job, memory);
  for (let index = 0; index < job.parts.length; index++) {
    const part = job.parts[index];
    if (memory?.sound.has(part)) continue;
    const issues = [...partIssues(part, ['parts', index])];
    if (issues.length > 0) yield* issues;
    else memory?.sound.add(part);
  }
  yield* stockIssues(job);
  for (const constraint of CONSTRAINTS) yield* constraint.issues?.(job) ?? [];
  yield* clashIssues(job);
}

/** The rules between fields, for a job whose fields are each well formed. */
export function* ruleIssues(job: Job, memory?: RuleMemory): Issues {
  const issues = [...formIssues(job, memory)];
  // Contradictions are found by geometry, which needs sound shapes and names.
  yield* issues.length > 0 ? issues : contradictions(job);
}
