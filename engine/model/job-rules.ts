import { faultAt, repeatedNames, type Issues, type Path } from './constraints/constraint.ts';
import { guillotine } from './constraints/guillotine.ts';
import { CONSTRAINTS } from './constraints/index.ts';
import { softPartIssues } from './constraints/soft.ts';
import { contradictions } from './contradictions.ts';
import { partCount, quantityOf, type Job, type Part } from './job.ts';
import { LIMITS } from './limits.ts';
import { outlineFault, rectsFault } from './outline-faults.ts';

export function* partIssues(part: Part, path: Path = []): Issues {
  const forms = [part.width ?? part.height, part.outline, part.rects, part.area, part.length].filter(
    (form) => form !== undefined,
  );
  if (forms.length > 1)
    yield { path, message: 'takes only one of width and height, outline, rects, area, or length' };
  else if (part.outline) yield* faultAt([...path, 'outline'], outlineFault(part.outline));
  else if (part.rects) yield* faultAt([...path, 'rects'], rectsFault(part.rects));
  else if (part.area === undefined && part.length === undefined)
    for (const side of ['width', 'height'] as const)
      yield* faultAt([...path, side], !part[side] && 'is missing');
  yield* softPartIssues(part, path);
  const sides = [part.width, part.height, part.length].filter((side) => side !== undefined);
  const isEaten = sides.some((side) => side > 0 && side <= (part.oversize ?? 0));
  yield* faultAt([...path, 'oversize'], isEaten && 'leaves nothing of the size as sawn');
  yield* faultAt(
    [...path, 'oversize'],
    Boolean(part.oversize && (part.outline ?? part.rects)) && 'is for rectangles and lengths only',
  );
  yield* faultAt([...path, 'quantity'], part.fixed && quantityOf(part) !== 1 && 'must be 1 for a fixed part');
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

function* formIssues(job: Job, sound?: WeakSet<Part>): Issues {
  const count = partCount(job);
  yield* faultAt(['parts'], count > LIMITS.parts && `${count} parts are over the limit of ${LIMITS.parts}`);
  yield* repeatedNames(job.parts, ['parts']);
  for (let index = 0; index < job.parts.length; index++) {
    const part = job.parts[index];
    if (sound?.has(part)) continue;
    const issues = [...partIssues(part, ['parts', index])];
    if (issues.length === 0) sound?.add(part);
    yield* issues;
  }
  yield* stockIssues(job);
  for (const constraint of CONSTRAINTS) yield* constraint.issues?.(job) ?? [];
  yield* clashIssues(job);
}

/**
 * The rules between fields, for a job whose fields are each well formed. A caller that never changes a part in
 * place may keep `sound` between calls, so that each part is checked on its own only once.
 */
export function* ruleIssues(job: Job, sound?: WeakSet<Part>): Issues {
  const issues = [...formIssues(job, sound)];
  // Contradictions are found by geometry, which needs sound shapes and names.
  yield* issues.length > 0 ? issues : contradictions(job);
}
