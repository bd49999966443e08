import { containerRank } from '../../../objective/container-rank.ts';
import { compareRanks, type Rank } from '../../../objective/rank.ts';
import { singleSheet } from '../../../problem/measure.ts';
import type { Problem } from '../../../problem/problem.ts';
import type { SolveContext } from '../../search.ts';
import { FrameFiller } from './frame-filler.ts';
import { Frames, type Heading } from './frames.ts';
import { untranspose } from './pieces.ts';
import type { Style } from './style.ts';

const NARROWEST_BEAM = 10;
export const BEAM_GROWTH = 4;
/** After a success, the next frame asks for this share of the way to the bound. Wide beams are near their limit. */
const AMBITION = { narrow: 0.25, wide: 0.05 };

export interface Trial extends Heading {
  readonly style: Style;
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
  return NARROWEST_BEAM << (2 * rung);
}

export class TrialRunner {
  readonly #problem: Problem;
  readonly #frames: Frames;
  readonly #fillers: FrameFiller[] = [];

  constructor(problem: Problem) {
    this.#problem = problem;
    this.#frames = new Frames(problem);
  }

  /** Runs each trial, in ever tighter frames, until it fails. A trial whose width can no longer win has no result. */
  runAll(trials: readonly Trial[], rankToBeat: Rank, context: SolveContext): (TrialResult | undefined)[] {
    let best = rankToBeat;
    return trials.map((trial) => {
      const { transposed, style, rung } = trial;
      const filler = (this.#fillers[Number(transposed)] ??= new FrameFiller(this.#problem, transposed));
      let result: TrialResult | undefined;
      let frame = this.#frames.toBeat(best, trial, 0);
      while (frame && !context.stopped()) {
        const { missing, placed, work } = filler.fill({ frame, style, beam: beamOnRung(rung) }, context);
        result = { missing, slack: frame.slack, work };
        const packing = placed && singleSheet(untranspose(placed, transposed));
        const rank = packing && containerRank(this.#problem, packing);
        if (!packing || !rank || compareRanks(rank, best) >= 0) break;
        context.offer(packing);
        best = rank;
        frame =
          this.#frames.toBeat(best, trial, rung === 0 ? AMBITION.narrow : AMBITION.wide) ??
          this.#frames.toBeat(best, trial, 0);
      }
      return result;
    });
  }
}
