import { itemCount } from '../../../problem/measure.ts';
import type { Guillotine, Problem } from '../../../problem/problem.ts';
import type { PlanContext } from '../../search.ts';
import type { Random } from '../../toolkit/random.ts';
import { isSymmetric, piecesOf, transposeSize } from '../rectangles/pieces.ts';
import { TrialRunner } from '../rectangles/trial.ts';
import { WidthSchedule } from '../rectangles/width-schedule.ts';
import { allLots, countOf, placedArea } from './container.ts';
import { drawParameters, drawTightParameters, type Parameters } from './parameters.ts';
import { PieceBeam, type Sums } from './piece-beam.ts';

/** Chooses containers and beams for packing all the parts anew, as the search for free layouts does. */
export function scheduleFor(
  problem: Problem,
  { firstCut }: Guillotine,
  share: number,
  context: PlanContext,
): WidthSchedule<Parameters> {
  const traits = {
    draw: problem.target.kind === 'outline' ? drawOutlineParameters : drawTightParameters,
    statesPerBeam: itemCount(problem),
    isSteady: true,
    share,
    isSymmetric: !firstCut && isSymmetric(piecesOf(problem, false)),
  };
  return new WidthSchedule(problem, traits, context);
}

/** An outline may take all of the parts or few. */
function drawOutlineParameters(random: Random): Parameters {
  return random.below(2) ? drawParameters(random) : drawTightParameters(random);
}

export function runnerFor(problem: Problem, rules: Guillotine, sums: Sums): TrialRunner<Parameters> {
  const { items } = problem;
  const lots = allLots(items);
  const pieceBeam = new PieceBeam(items, lots, sums);
  const area = items.reduce((sum, item) => sum + item.count * item.area, 0);
  return new TrialRunner(problem, (transposed) => ({
    fill({ container, parameters, beam }, { stopped }) {
      const { width, height } = transposed ? transposeSize(container) : container;
      const placed = pieceBeam.fill(
        {
          container: { ...rules, width, height },
          beamWidth: beam,
          parameters,
          maxWaste: container.slack,
          mustHoldAll: !container.isPartial,
        },
        stopped,
      );
      const isSatisfied = container.isPartial || placed.length === countOf(lots);
      return {
        missing: area - placedArea(items, placed),
        placed: isSatisfied ? placed : undefined,
        work: pieceBeam.work,
      };
    },
  }));
}
