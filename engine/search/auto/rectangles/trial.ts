import { containerRank } from '../../../objective/container-rank.ts';
import { compareRanks, type Rank } from '../../../objective/rank.ts';
import { singleSheet } from '../../../problem/measure.ts';
import type { Problem } from '../../../problem/problem.ts';
import type { SolveContext } from '../../search.ts';
import type { BeamResult } from './beam.ts';
import { Containers, type Container, type Heading } from './containers.ts';
import { AMBITION, MIN_BEAM } from './parameters.ts';

export interface Trial<Parameters> extends Heading {
  readonly parameters: Parameters;
  /** Each rung has a wider beam. */
  readonly rung: number;
  /** The share of the way to the bound that its first container asks for. */
  readonly ambition: number;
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

export interface Filler<Parameters> {
  /** The container is as its heading sees it, and the placements as the problem does. */
  fill(
    run: { readonly container: Container; readonly parameters: Parameters; readonly beam: number },
    context: SolveContext,
  ): BeamResult;
}

export class TrialRunner<Parameters> {
  readonly #problem: Problem;
  readonly #containers: Containers;
  readonly #fillers: Filler<Parameters>[] = [];
  readonly #fillerFor: (transposed: boolean) => Filler<Parameters>;

  constructor(problem: Problem, fillerFor: (transposed: boolean) => Filler<Parameters>) {
    this.#fillerFor = fillerFor;
    this.#problem = problem;
    this.#containers = new Containers(problem);
  }

  /** Runs each trial, in ever tighter containers, until it fails. A trial whose width can no longer win has no result. */
  runAll(
    trials: readonly Trial<Parameters>[],
    rankToBeat: Rank,
    context: SolveContext,
  ): (TrialResult | undefined)[] {
    let best = rankToBeat;
    return trials.map((trial) => {
      const { transposed, parameters, rung } = trial;
      const filler = (this.#fillers[Number(transposed)] ??= this.#fillerFor(transposed));
      let result: TrialResult | undefined;
      const containerFor = (ambition: number): Container | undefined =>
        this.#containers.toBeat(best, trial, ambition) ?? this.#containers.toBeat(best, trial, 0);
      let container = containerFor(trial.ambition);
      while (container && !context.stopped()) {
        const { missing, placed, work } = filler.fill(
          { container, parameters, beam: beamOnRung(rung) },
          context,
        );
        result = { missing, slack: container.slack, work };
        const packing = placed && singleSheet(placed);
        const rank = packing && containerRank(this.#problem, packing);
        if (!packing || !rank || compareRanks(rank, best) >= 0) break;
        context.offer(packing);
        best = rank;
        container = containerFor(rung === 0 ? AMBITION.narrow : AMBITION.wide);
      }
      return result;
    });
  }
}
