import type { Size } from '../../../model/orientation.ts';
import { containerRank } from '../../../objective/container-rank.ts';
import { extentOf, singleSheet } from '../../../problem/measure.ts';
import type { Guillotine, PlacedItem, Problem } from '../../../problem/problem.ts';
import type { Random } from '../../toolkit/random.ts';
import type { SolveContext } from '../../search.ts';
import { LayerStack } from './layer-stack.ts';
import {
  drawParameters,
  drawTightParameters,
  MAX_FREED,
  MAX_SPARE_LOTS,
  MIN_FREED,
  RELAYER_ATTEMPTS,
} from './parameters.ts';
import { PieceBeam, workPerState, type Sums } from './piece-beam.ts';
import { allLots, countOf, footprintOf, lotsOf, placedArea, type Lot } from './container.ts';
import type { Candidate } from './tasks.ts';

/** Some of the parts that are not placed. */
function spareLots({ items }: Problem, placed: readonly PlacedItem[], random: Random): Lot[] {
  const left = items.map(({ count }) => count);
  for (const { item } of placed) left[item]--;
  const lots = allLots(items).flatMap(({ item }) => (left[item] > 0 ? [{ item, count: left[item] }] : []));
  random.shuffle(lots);
  return lots.slice(0, MAX_SPARE_LOTS);
}

/** The container within which a packing is rearranged. A strip that lacks parts may grow to take the tallest. */
function roomFor(problem: Problem, { placed, rank: [leftOut] }: Candidate): Size {
  const { target, items } = problem;
  if (target.kind === 'outline') return { width: target.width, height: target.height };
  const extent = extentOf(problem, placed);
  if (target.kind !== 'strip') return extent;
  const poses = leftOut > 0 ? items.flatMap((item) => item.poses) : [];
  return {
    width: target.width,
    height: poses.reduce((most, { height }) => Math.max(most, height), extent.height),
  };
}

/**
 * Takes a few layers out and packs their parts again, in no more room than they had. A tie is accepted too:
 * it deals the parts out anew for the attempts that follow.
 */
export function relayer(
  problem: Problem,
  rules: Guillotine,
  sums: Sums,
  { from, work }: { readonly from: Candidate; readonly work: number },
  { random, stopped }: SolveContext,
): Candidate {
  const { items } = problem;
  const stack = new LayerStack(items, from.placed, rules);
  const [side, open] = stack.axis === 'y' ? (['width', 'height'] as const) : (['height', 'width'] as const);
  const isShort = from.rank[0] > 0;
  const whole = roomFor(problem, from);
  for (let spent = 0; spent < work && !stopped();) {
    const drawn = stack.draw(random.logBetween(MIN_FREED, MAX_FREED), whole[side], random);
    const freed = drawn.flatMap((layer) => layer.placed);
    const lots = lotsOf(freed).concat(isShort ? spareLots(problem, stack.placed(), random) : []);
    const perState = workPerState(lots, freed.length + 1);
    const beamWidth = Math.ceil(work / RELAYER_ATTEMPTS / perState);
    spent += beamWidth * perState;
    const spareDepth =
      drawn.reduce((sum, { depth }) => sum + depth, 0) - footprintOf(items, lots) / whole[side];
    const gain = random.below(2) * Math.ceil(spareDepth * random.logBetween(0.02, 0.6));
    const depth = isShort ? whole[open] : stack.depth - gain;
    const container = stack.containerWithout(drawn, { ...whole, [open]: depth });
    const maxWaste =
      container.width * container.height - (isShort ? placedArea(items, freed) : footprintOf(items, lots));
    if (maxWaste < 0) continue;
    const placed = new PieceBeam(items, lots, sums).fill(
      {
        container,
        beamWidth,
        parameters: (isShort ? drawParameters : drawTightParameters)(random),
        maxWaste,
        mustHoldAll: !isShort,
      },
      stopped,
    );
    const isNoWorse = isShort
      ? placedArea(items, placed) >= placedArea(items, freed)
      : placed.length === countOf(lots);
    if (isNoWorse) stack.replace(drawn, placed);
  }
  const placed = stack.placed();
  return { placed, rank: containerRank(problem, singleSheet(placed)) };
}
