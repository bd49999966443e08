import type { Rank } from '../../../../objective/rank.ts';
import { leastSides, tallestBelow, totalFootprint } from '../../../../problem/measure.ts';
import type { Problem } from '../../../../problem/problem.ts';
import { isSymmetric } from '../pieces.ts';
import {
  FIRST_NODE_LIMIT,
  NARROWEST_RANGE,
  NODE_LIMIT_GROWTH,
  QUESTIONS_PER_TASK,
  RANGE_SHARE_OF_WASTE,
} from '../parameters.ts';
import { singleCopies, type Answer, type Question } from './examiner.ts';

/** Packings that might beat the best: of these copies, and with a width in this range. */
interface Doubt {
  readonly narrowest: number;
  readonly widest: number;
  readonly chosen: number;
  readonly maxNodes: number;
}

/** Rules out, doubt by doubt, every packing that would beat the best; those it finds instead become the best. */
export class Proof {
  readonly #problem: Problem;
  readonly #worths: number[];
  readonly #asked = new Map<Question, Doubt>();
  #doubts: Doubt[] | undefined;

  constructor(problem: Problem) {
    this.#problem = problem;
    this.#worths = singleCopies(problem, false).map(({ worth }) => worth);
  }

  get isComplete(): boolean {
    return this.#doubts?.length === 0 && this.#asked.size === 0;
  }

  next(best: Rank): Question[] {
    const doubts = (this.#doubts ??= this.#allDoubts(best));
    const questions: Question[] = [];
    for (let doubt; questions.length < QUESTIONS_PER_TASK && (doubt = doubts.shift());) {
      const height = this.#heightToBeat(doubt, best);
      if (height < 1) continue;
      const question = {
        box: { width: doubt.widest, height },
        chosen: doubt.chosen,
        maxNodes: doubt.maxNodes,
      };
      this.#asked.set(question, doubt);
      questions.push(question);
    }
    return questions;
  }

  learn(questions: readonly Question[], answers: readonly Answer[]): void {
    for (const [index, question] of questions.entries()) {
      const [doubt, answer] = [this.#asked.get(question), answers[index]];
      this.#asked.delete(question);
      if (!doubt || answer === 'no') continue;
      if (answer === 'too hard') {
        this.#doubts?.push({ ...doubt, maxNodes: doubt.maxNodes * NODE_LIMIT_GROWTH });
      } else if (answer === 'not asked' || answer.width <= doubt.narrowest) {
        this.#doubts?.unshift(doubt);
      } else {
        // The packing may fit only the box around the whole range. Neither half's box holds it.
        this.#doubts?.unshift({ ...doubt, widest: answer.width - 1 }, { ...doubt, narrowest: answer.width });
      }
    }
  }

  #leftOut(chosen: number): number {
    return this.#worths.reduce((sum, worth, copy) => (chosen & (1 << copy) ? sum : sum + worth), 0);
  }

  #heightToBeat({ narrowest, chosen }: Doubt, [leftOut, measure]: Rank): number {
    const { target } = this.#problem;
    // Sums of areas in another order may differ in their last bits.
    if (target.kind === 'outline') return this.#leftOut(chosen) < leftOut * (1 - 1e-14) ? target.height : 0;
    return target.kind === 'strip' ? measure - 1 : tallestBelow(this.#problem, narrowest, measure);
  }

  #allDoubts([, measure]: Rank): Doubt[] {
    const problem = this.#problem;
    const { target, frame } = problem;
    const everything = (1 << this.#worths.length) - 1;
    const doubt = (narrowest: number, widest: number, chosen = everything): Doubt => ({
      narrowest,
      widest,
      chosen,
      maxNodes: FIRST_NODE_LIMIT,
    });
    if (target.kind === 'strip') return [doubt(target.width, target.width)];
    if (target.kind === 'outline')
      return this.#distinctChoices().map((chosen) => doubt(target.width, target.width, chosen));

    const copies = singleCopies(problem, false);
    const inOneRow = copies.reduce((sum, { sizes }) => sum + Math.max(...sizes.map(({ width }) => width)), 0);
    const mayTurn = isSymmetric(copies) && frame.width === frame.height;
    const last = mayTurn ? Math.min(inOneRow, Math.ceil(Math.sqrt(measure) - frame.width)) : inOneRow;
    const doubts: Doubt[] = [];
    for (let narrowest = leastSides(problem).width; narrowest <= last;) {
      const waste = (narrowest * tallestBelow(problem, narrowest, measure)) / totalFootprint(problem) - 1;
      const widest = Math.floor(narrowest * (1 + Math.max(NARROWEST_RANGE, RANGE_SHARE_OF_WASTE * waste)));
      doubts.push(doubt(narrowest, widest));
      narrowest = widest + 1;
    }
    return doubts;
  }

  /** Every choice of copies, taking equal ones in order, the least valuable first. */
  #distinctChoices(): number[] {
    const copies = singleCopies(this.#problem, false);
    const followers = copies.reduce(
      (bits, { item }, copy) => (item === copies[copy - 1]?.item ? bits | (1 << copy) : bits),
      0,
    );
    return [...new Array<undefined>(1 << copies.length).keys()]
      .filter((chosen) => (chosen & followers & ~(chosen << 1)) === 0)
      .sort((a, b) => this.#leftOut(b) - this.#leftOut(a));
  }
}
