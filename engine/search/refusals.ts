import { guillotine } from '../model/constraints/guillotine.ts';
import { keepToEdges } from '../model/constraints/keep-to-edges.ts';
import { logic } from '../model/constraints/logic.ts';
import { nets } from '../model/constraints/nets.ts';
import { tracks } from '../model/constraints/pin-access.ts';
import { regions } from '../model/constraints/regions.ts';
import { softBlocks } from '../model/constraints/soft.ts';
import { symmetries } from '../model/constraints/symmetry.ts';
import { hasRegions } from '../problem/arranged.ts';
import { allRectangles } from '../problem/measure.ts';
import type { Problem } from '../problem/problem.ts';
import { hasSoftItems } from '../problem/soft-poses.ts';
import { hasTrackFits } from '../problem/track-fits.ts';

const DEMANDS = {
  area: ['the goal "area"', ({ target }) => target.kind === 'area'],
  strip: ['the goal "strip"', ({ target }) => target.kind === 'strip'],
  outline: ['the goal "outline"', ({ target }) => target.kind === 'outline'],
  sheets: ['the goal "sheets"', ({ target }) => target.kind === 'sheets'],
  guillotine: [guillotine.words, (problem) => problem.guillotine !== undefined],
  maxStages: ['a stage limit (maxStages)', ({ guillotine }) => Number.isFinite(guillotine?.maxStages)],
  shapes: ['parts that are not rectangles', (problem) => !allRectangles(problem)],
  obstacles: ['fixed parts, blockages or a polygon outline', ({ obstacles }) => obstacles.length > 0],
  wires: [nets.words, ({ wires }) => wires.length > 0],
  keepToEdges: [keepToEdges.words, (problem) => problem.keepToEdges],
  logic: [logic.words, (problem) => problem.logic !== undefined],
  tracks: [tracks.words, hasTrackFits],
  soft: [softBlocks.words, hasSoftItems],
  regions: [regions.words, hasRegions],
  pairs: [symmetries.words, ({ pairs }) => Boolean(pairs?.length)],
} satisfies Record<string, [name: string, isAsked: (problem: Problem) => boolean]>;

export type Demand = keyof typeof DEMANDS;

/** Names what the problem asks beyond the `honoured` demands, if anything. */
export function refuseAllBut(problem: Problem, honoured: readonly Demand[]): string | undefined {
  const refused = Object.entries(DEMANDS)
    .filter(([demand, [, isAsked]]) => !honoured.includes(demand as Demand) && isAsked(problem))
    .map(([, [name]]) => name);
  return refused.join('; nor ') || undefined;
}
