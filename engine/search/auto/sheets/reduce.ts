import type { PackedSheet } from '../../../problem/problem.ts';
import type { SolveContext } from '../../search.ts';
import { ROUTED_SLOWNESS, setUp, sortRoughly, STEPS_BETWEEN_POLLS } from './rearrange.ts';
import type { Shop } from './shop.ts';
import type { Outcome, ReduceTask } from './tasks.ts';
import { COST_TOLERANCE, type Workbench } from './workbench.ts';

const REDUCE_WORK = 2.5e6;
/** Each step tries at most so many of the parts that were waiting before it. */
const MAX_RETRIED = 12;
/** Relative to the mean part. */
const TEMPERATURE = 0.02;
const MAX_LEFTOVER_GAIN = 0.5;
/** What an empty sheet's worth of gathered leftovers counts, against the same area of waiting parts. */
const LEFTOVER_WEIGHT = 0.5;
const URGENCY_RISE = 0.02;
const URGENCY_FADE = 0.001;

function sumOf(items: readonly number[], values: Float64Array): number {
  let sum = 0;
  for (const item of items) sum += values[item];
  return sum;
}

function leftoversOf({ boards }: Workbench): number {
  let value = 0;
  for (const board of boards) value += board.value;
  return value;
}

/**
 * Goal-driven ruin and recreate, after Gardeyn and Wauters: the sheets are held to less than the best cost, and
 * annealing works down the parts that wait for a place. A part grows more urgent the longer it waits.
 */
export function reduce(shop: Shop, task: ReduceTask, { random, stopped }: SolveContext): Outcome {
  const { bench, footprints, sheetArea, partArea, usefulWork } = setUp(shop, task, false, random);
  const areas = new Float64Array(shop.items.map(({ area }) => area));
  const weights = footprints.map((footprint, item) => footprint * (1 + task.urgency[item]));
  const known = [
    ...new Set(task.sheets.flatMap(({ placed }) => placed.map(({ item }) => item)).concat(task.waiting)),
  ];
  const leftoverWeight = LEFTOVER_WEIGHT / sheetArea;
  let [waiting, stillWaiting]: number[][] = [[...task.waiting], []];
  const batch: number[] = [];
  let [leastLeftOut, leastCost] = task.toBeat;
  let best: PackedSheet[] | undefined;
  const tighten = (): void => {
    if (leastLeftOut === 0) bench.budget = leastCost * (1 - COST_TOLERANCE);
    bench.shed(waiting);
    bench.commit();
  };
  tighten();
  let leftovers = leftoversOf(bench);
  const work = Math.min(REDUCE_WORK, usefulWork) / (task.isRouted ? ROUTED_SLOWNESS : 1);
  for (let step = 1; bench.work < work; step++) {
    batch.length = stillWaiting.length = 0;
    const first = waiting.length > MAX_RETRIED ? random.below(waiting.length) : 0;
    for (let at = 0; at < waiting.length; at++)
      (at < MAX_RETRIED ? batch : stillWaiting).push(waiting[(first + at) % waiting.length]);
    bench.work += 8 + waiting.length;
    bench.ruin(batch);
    sortRoughly(batch, weights, random);
    const allowed =
      sumOf(waiting, weights) -
      leftoverWeight * leftovers -
      TEMPERATURE * partArea * Math.log(1 - random.fraction());
    // Placing a part hardly ever adds to the leftovers' value, so past this the step is lost.
    const hopeless =
      allowed +
      leftoverWeight * Math.min(leftoversOf(bench), leftovers + sheetArea * partArea * MAX_LEFTOVER_GAIN);
    let weight = sumOf(stillWaiting, weights);
    for (let at = 0; at < batch.length && weight <= hopeless; at++) {
      if (bench.place(batch[at])) continue;
      stillWaiting.push(batch[at]);
      weight += weights[batch[at]];
    }
    const leftoversNow = leftoversOf(bench);
    if (weight > hopeless || (weight > 0 && weight - leftoverWeight * leftoversNow > allowed)) bench.undo();
    else {
      bench.commit();
      [waiting, stillWaiting] = [stillWaiting, waiting];
      leftovers = leftoversNow;
      const leftOut = sumOf(waiting, areas);
      if (leftOut < leastLeftOut || (leftOut === 0 && bench.cost <= bench.budget)) {
        [best, leastLeftOut, leastCost] = [bench.sheets(), leftOut, bench.cost];
        if (leftOut === 0 && leastCost <= task.leastCost * (1 + COST_TOLERANCE)) break;
        tighten();
        leftovers = leftoversOf(bench);
      }
    }
    if (step % STEPS_BETWEEN_POLLS !== 0) continue;
    if (stopped()) break;
    // When the stock cannot hold everything, only area counts.
    if (waiting.length > MAX_RETRIED && leastLeftOut > 0) continue;
    for (const item of waiting) weights[item] += URGENCY_RISE * footprints[item];
    for (const item of known) weights[item] -= URGENCY_FADE * (weights[item] - footprints[item]);
  }
  const urgency = weights.map((weight, item) => weight / footprints[item] - 1);
  return { plans: best ? [best] : [], reached: { sheets: bench.sheets(), urgency } };
}
