import type { Size } from '../../../../model/orientation.ts';
import { extentOf, singleSheet } from '../../../../problem/measure.ts';
import type { Problem } from '../../../../problem/problem.ts';
import type { SolveContext } from '../../../search.ts';
import { piecesOf, transposeSize, untranspose, type Piece } from '../pieces.ts';
import { NODES_BETWEEN_POLLS, NODES_PER_TASK } from '../parameters.ts';
import { FitTest } from './fit-test.ts';

/** Do these copies fit this box? */
export interface Question {
  readonly box: Size;
  /** A bit for each of `singleCopies`. */
  readonly chosen: number;
  readonly maxNodes: number;
}

/** For "yes", the width that the packing takes. */
export type Answer = { readonly width: number } | 'no' | 'too hard' | 'not asked';

export function singleCopies(problem: Problem, transposed: boolean): Piece[] {
  return piecesOf(problem, transposed)
    .sort((a, b) => b.footprint - a.footprint)
    .flatMap((piece) => new Array<Piece>(piece.count).fill({ ...piece, count: 1 }));
}

export class Examiner {
  readonly #problem: Problem;
  readonly #tests: FitTest[];

  constructor(problem: Problem) {
    this.#problem = problem;
    this.#tests = [false, true].map((transposed) => new FitTest(singleCopies(problem, transposed)));
  }

  answerAll(questions: readonly Question[], context: SolveContext): Answer[] {
    let spent = 0;
    return questions.map(({ box, chosen, maxNodes }): Answer => {
      if (spent >= NODES_PER_TASK) return 'not asked';
      let limit = spent + maxNodes;
      let nextPoll = spent;
      const mayGoOn = (nodes: number): boolean => {
        spent += nodes;
        if (spent >= nextPoll) {
          nextPoll += NODES_BETWEEN_POLLS;
          if (context.stopped()) limit = -1;
        }
        return spent <= limit;
      };
      // Few pieces fit across the shorter side, so sweeping along the longer one branches least.
      const transposed = box.width > box.height;
      const found = this.#tests[Number(transposed)].find(
        transposed ? transposeSize(box) : box,
        chosen,
        mayGoOn,
      );
      if (!found) return spent <= limit ? 'no' : 'too hard';
      const placed = untranspose(found, transposed);
      context.offer(singleSheet(placed));
      return { width: extentOf(this.#problem, placed).width };
    });
  }
}
