import { areaBound } from '../../../problem/area-bound.ts';
import { containerRank } from '../../../objective/container-rank.ts';
import type { Rank } from '../../../objective/rank.ts';
import { singleSheet, totalFootprint } from '../../../problem/measure.ts';
import type { Guillotine, Problem } from '../../../problem/problem.ts';
import type { Random } from '../../toolkit/random.ts';
import type { SolveContext } from '../../search.ts';
import { baseDrawer, containerBelow, type Base } from './bases.ts';
import {
  drawParameters,
  LOOSE_OVER_BOUND,
  MAX_ROUNDS,
  MIN_BEAM,
  ROUND_FACTOR,
  SQUEEZE,
  type Parameters,
} from './parameters.ts';
import { PieceBeam, workPerState } from './piece-beam.ts';
import { allLots } from './container.ts';
import type { Candidate } from './tasks.ts';

interface Entrant {
  readonly base: Base;
  readonly parameters: Parameters;
  leftOut: number;
}

/** Packs all the parts anew: successive halving over containers and parameters, won by leaving the least out. */
export class SuccessiveHalving {
  readonly #problem: Problem;
  readonly #rules: Guillotine;
  readonly #areaBound: number;
  readonly #beam: PieceBeam;
  readonly #drawBase: (random: Random) => Base;

  constructor(problem: Problem, rules: Guillotine) {
    this.#problem = problem;
    this.#rules = rules;
    this.#areaBound = areaBound(problem);
    this.#beam = new PieceBeam(problem.items, allLots(problem.items));
    this.#drawBase = baseDrawer(problem);
  }

  /** Looks for a packing that beats the rank, or that leaves no more out while some parts have no place. */
  run(
    [leftOutBefore, measure]: Rank,
    work: number,
    { random, stopped }: SolveContext,
  ): Candidate | undefined {
    const problem = this.#problem;
    const footprint = totalFootprint(problem);
    const beams = work / workPerState(allLots(problem.items));
    const rounds = Math.max(1, Math.min(MAX_ROUNDS, Math.floor(Math.log2(beams / MIN_BEAM) / 3)));
    let entrants = Array.from({ length: 1 << (2 * rounds - 2) }, (): Entrant => {
      return { base: this.#drawBase(random), parameters: drawParameters(random), leftOut: Infinity };
    });
    let aim = leftOutBefore > 0 && problem.target.kind === 'strip' ? footprint : measure;
    let found: Candidate | undefined;
    const least = this.#areaBound;
    // The share of the waste that the next entrant may keep. A beam uses all the room that it is given.
    let squeeze = aim > LOOSE_OVER_BOUND * least ? random.between(0.2, 1) : 1;
    for (let round = 0; round < rounds; round++) {
      const beamWidth = Math.ceil(beams / rounds / entrants.length);
      for (const entrant of entrants) {
        const mustHoldAll = leftOutBefore === 0;
        const tightened = mustHoldAll ? Math.min(aim, least + 1 + squeeze * (aim - least)) : aim;
        const container = { ...this.#rules, ...containerBelow(problem, entrant.base, tightened) };
        const slack = container.width * container.height - footprint;
        squeeze = (1 + squeeze) / 2;
        if (mustHoldAll && slack < 0) continue;
        const maxWaste = mustHoldAll ? slack : Infinity;
        const placed = this.#beam.fill(
          { container, beamWidth, parameters: entrant.parameters, maxWaste },
          stopped,
        );
        const rank = containerRank(problem, singleSheet(placed));
        entrant.leftOut = rank[0];
        if (rank[0] > (found?.rank[0] ?? leftOutBefore)) continue;
        found = { placed, rank };
        if (rank[0] === 0) [aim, squeeze] = [rank[1], SQUEEZE];
      }
      entrants = entrants.sort((a, b) => a.leftOut - b.leftOut).slice(0, entrants.length / ROUND_FACTOR);
    }
    return found;
  }
}
