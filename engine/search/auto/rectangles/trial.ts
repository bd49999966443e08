import { containerRank } from '../../../objective/container-rank.ts';
import { compareRanks, type Rank } from '../../../objective/rank.ts';
import { singleSheet } from '../../../problem/measure.ts';
import type { Problem } from '../../../problem/problem.ts';
import type { SolveContext } from '../../search.ts';
import { ContainerFiller } from './container-filler.ts';
import { Containers, type Heading } from './containers.ts';
import { AMBITION, MIN_BEAM, type Parameters } from './parameters.ts';
import { untranspose } from './pieces.ts';

export interface Trial extends Heading {
  readonly parameters: Parameters;
  /** Each rung has a wider beam. */
  readonly rung: number;
}

/** How near a trial's last run came. */
export interface TrialResult {
  readonly missing: number;
  readonly slack: number;
  readonly work: number;
}

export function beamOnRung(rung: number): number {
  return MIN_BEAM << (2 * rung);
}

export class TrialRunner {
  readonly #problem: Problem;
  readonly #containers: Containers;
  readonly #fillers: ContainerFiller[] = [];

  constructor(problem: Problem) {
    this.#problem = problem;
    this.#containers = new Containers(problem);
  }

  /** Runs each trial, in ever tighter containers, until it fails. A trial whose width can no longer win has no result. */
  runAll(trials: readonly Trial[], rankToBeat: Rank, context: SolveContext): (TrialResult | undefined)[] {
    let best = rankToBeat;
    return trials.map((trial) => {
      const { transposed, parameters, rung } = trial;
      const filler = (this.#fillers[Number(transposed)] ??= new ContainerFiller(this.#problem, transposed));
      let result: TrialResult | undefined;
      let container = this.#containers.toBeat(best, trial, 0);
      while (container && !context.stopped()) {
        const { missing, placed, work } = filler.fill(
          { container, parameters, beam: beamOnRung(rung) },
          context,
        );
        result = { missing, slack: container.slack, work };
        const packing = placed && singleSheet(untranspose(placed, transposed));
        const rank = packing && containerRank(this.#problem, packing);
        if (!packing || !rank || compareRanks(rank, best) >= 0) break;
        context.offer(packing);
        best = rank;
        container =
          this.#containers.toBeat(best, trial, rung === 0 ? AMBITION.narrow : AMBITION.wide) ??
          this.#containers.toBeat(best, trial, 0);
      }
      return result;
    });
  }
}
