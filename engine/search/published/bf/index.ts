import type { Problem } from '../../../problem/problem.ts';
import { suitsFreeRectangles } from '../../toolkit/no-fit/bottom-left.ts';
import { bestFitRefusal, refusal, singlePass, THESIS } from '../../toolkit/no-fit/single-pass.ts';
import { ORDER_OPTION } from '../../toolkit/no-fit/sizes.ts';

/** Algorithm 15: of all parts left, the one with the lowest bottom-left position goes next. */
export const search = {
  ...singlePass({ name: 'bf', title: 'Best-fit', citation: THESIS, options: [ORDER_OPTION] }, (order) => [
    order,
  ]),
  refusal: (problem: Problem) => (suitsFreeRectangles(problem) ? refusal(problem) : bestFitRefusal(problem)),
};
