import * as z from 'zod';
import { dimensions, size } from '../field-types.ts';
import type { Part } from '../job.ts';
import { LIMITS } from '../limits.ts';
import { isSoft, softSize, softSizeFault } from '../soft-shape.ts';
import { faultAt, type Constraint, type Issues, type Path } from './constraint.ts';

const MAX_ASPECT = 1000;
const ASPECT_RANGE = `must be from 1/${MAX_ASPECT} to ${MAX_ASPECT}`;
const ratio = z
  .number()
  .min(1 / MAX_ASPECT, ASPECT_RANGE)
  .max(MAX_ASPECT, ASPECT_RANGE);

export const softPartFields = {
  /** Makes the part a soft block: a rectangle of at least this area, whose shape the search chooses. */
  area: z
    .number()
    .gt(0, 'must be greater than zero')
    .max(LIMITS.length ** 2 / MAX_ASPECT, 'is too large')
    .register(dimensions, { power: 2 })
    .optional(),
  /** The least and the most of its width over its height. */
  aspect: z.tuple([ratio, ratio]).optional(),
};

/** Where a soft block is pinned down, by `fixed` or in a group, these give its size before turning. */
export const softSizeFields = { width: size.optional(), height: size.optional() };

export function* pinnedSizeIssues(part: Part, size: { width?: number; height?: number }, path: Path): Issues {
  if (size.width === undefined && size.height === undefined) return;
  const fault = isSoft(part) ? softSizeFault(part, size) : 'is no soft block, so it takes no size here';
  yield* faultAt(path, fault && `"${part.name}" ${fault}`);
}

export function* softPartIssues(part: Part, path: Path): Issues {
  if (part.fixed) yield* pinnedSizeIssues(part, part.fixed, [...path, 'fixed']);
  if (!part.aspect) return;
  const at = [...path, 'aspect'];
  if (!isSoft(part)) yield { path: at, message: 'needs an area' };
  else if (part.aspect[0] > part.aspect[1]) yield { path: at, message: 'must give the least ratio first' };
  else yield* faultAt(at, softSizeFault(part, softSize(part)) && 'allows no size in six decimal places');
}

export const softBlocks: Constraint = {
  words: 'soft blocks (area)',
  clashesWithCutting: true,
  askedAt({ parts }) {
    const index = parts.findIndex(isSoft);
    return index < 0 ? undefined : ['parts', index, 'area'];
  },
  *issues({ parts, logic }) {
    const index = logic ? parts.findIndex((part) => isSoft(part) && !part.fixed) : -1;
    yield* faultAt(
      ['parts', index, 'area'],
      index >= 0 && 'a soft block cannot be combined with standard cells (logic)',
    );
  },
};
